# Runs work in other processes, so that a stall can be ended and a crash does no
# harm. That needs the package IO.

# The results that are no answer.
Census.failures := ["an error", "no answer"];

# The string that Work() returns, or "an error". It starts with no options and
# the same random numbers, whatever ran before it.
Census.Caught := function(Work)
  local outcome;
  while not IsEmpty(OptionsStack) do
    PopOptions();
  od;
  Reset(GlobalMersenneTwister, 1);
  Reset(GlobalRandomSource, 1);
  outcome := CALL_WITH_CATCH(Work, []);
  if outcome[1] then
    return outcome[2];
  fi;
  return "an error";
end;

# Does not return: writes a line with Work(job) for each job, and ends.
Census.Serve := function(file, jobs, Work)
  local job, line;
  IO_dup2(IO_open("/dev/null", IO.O_RDWR, 0), 0);
  IO_dup2(0, 1);
  IO_dup2(0, 2);
  BreakOnError := false;
  SilentNonInteractiveErrors := true;
  for job in jobs do
    line := ReplacedString(Census.Caught({} -> Work(job)), "\n", " ");
    line := CopyToStringRep(Concatenation(line, "\n"));
    IO_write(file, line, 0, Length(line));
  od;
  IO_kill(IO_getpid(), IO.SIGKILL);
end;

# Whether there is something to read in <file> within so many seconds.
Census.IsReady := function(file, seconds)
  local ready;
  repeat
    ready := IO_select([file], [], [], Int(seconds),
                       Int(10 ^ 6 * (seconds - Int(seconds))));
  until ready <> fail;
  return ready > 0;
end;

# The strings Work(job) that one new process gives. They end early, with a
# failure, if it dies or takes more than <seconds> for one job.
Census.InOneProcess := function(seconds, jobs, Work)
  local pipe, child, results, text, stop;
  pipe := IO_pipe();
  child := IO_fork();
  if child = 0 then
    Census.Serve(pipe.towrite, jobs, Work);
  fi;
  IO_close(pipe.towrite);
  results := [];
  text := "";
  while Length(results) < Length(jobs) do
    stop := Position(text, '\n');
    if stop <> fail then
      Add(results, text{[1 .. stop - 1]});
      text := CopyToStringRep(text{[stop + 1 .. Length(text)]});
    elif not Census.IsReady(pipe.toread, seconds) then
      Add(results, "no answer");
      break;
    elif IO_read(pipe.toread, text, Length(text), 2 ^ 12) = 0 then
      Add(results, "an error");
      break;
    fi;
  od;
  IO_kill(child, IO.SIGKILL);
  IO_WaitPid(child, true);
  IO_close(pipe.toread);
  return results;
end;

# The string Work(job) or a failure for each job, from processes that take up to
# <count> jobs. One fault can stall many jobs, so each stall halves a long wait.
Census.InProcesses := function(count, seconds, jobs, Work)
  local results, done;
  results := [];
  while Length(results) < Length(jobs) do
    done := Length(results);
    Append(results, Census.InOneProcess(seconds,
      jobs{[done + 1 .. Minimum(done + count, Length(jobs))]}, Work));
    if Last(results) = "no answer" and seconds > 4 then
      seconds := seconds / 2;
    fi;
  od;
  return results;
end;

# The same, from as few processes as will do.
Census.Together := {seconds, jobs, Work} ->
  Census.InProcesses(Length(jobs), seconds, jobs, Work);

# The same, from a process for each job.
Census.Apart := function(seconds, jobs, Work)
  # The processes would each collect the same garbage.
  GASMAN("partial");
  return Census.InProcesses(1, seconds, jobs, Work);
end;
