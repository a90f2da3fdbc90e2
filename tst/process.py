"""Tests that need a GAP process of their own: Ctrl-C, memory limits, workspaces, loading."""

import os
import pty
import resource
import select
import subprocess
import tempfile
import time
import unittest

GAP = ["gap", "-q", "-b", "-x", "200"]
LOAD = os.path.join(os.path.dirname(os.path.abspath(__file__)), "load.g")
PRIMORIAL = "P := k -> Product(Filtered([1 .. 20000], IsPrimeInt){[1 .. k]});;"


def run(code, *options, address_space=None):
    def limit():
        if address_space:
            resource.setrlimit(resource.RLIMIT_AS, (address_space, address_space))

    return subprocess.run(
        GAP + ["-T", *options], input=code, text=True, timeout=120, check=True,
        stdout=subprocess.PIPE, stderr=subprocess.STDOUT, preexec_fn=limit,
    ).stdout


class Loading(unittest.TestCase):
    def test_it_is_silent_with_and_without_other_packages(self):
        for options in [[], ["-A"], ["--bare"]]:
            with self.subTest(options):
                code = "IdCGroup(SymmetricGroup(3)); Size(Centre(CGroupById(60, 2)));"
                self.assertEqual(run(code, *options, LOAD), "[ 6, 2 ]\n10\n")

    def test_new_groups_have_what_a_later_package_implies(self):
        code = """CGroupById(6, 2);; DeclareProperty("IsTried", IsGroup); InstallTrueMethod(IsTried, IsPcGroup);
            HasIsTried(CGroupById(6, 2));"""
        self.assertEqual(run(code, LOAD), "true\n")

    def test_groups_and_functions_survive_a_workspace(self):
        with tempfile.TemporaryDirectory() as folder:
            file = os.path.join(folder, "workspace")
            run(f"""G := CGroupById(24898143467617960290, 300);; H := CGroupById(6, 2);;
                map := IsomorphismCGroups(H, SymmetricGroup(3));; groups := CGroupsIterator(60);;
                NextIterator(groups);; U := Centralizer(G, G.1);; g := G.1 * G.8;; SaveWorkspace("{file}");""", LOAD)
            code = """IdCGroup(Group(G.1 * G.2, G.3 * G.4 * G.5, G.6, G.7, G.8));
                Order(Image(map, H.2 * H.1)); IdCGroup(NextIterator(groups)); NrCGroups(780);
                g ^ 2 / g = g and IsSubset(U, Group(G.1));"""
            self.assertEqual(run(code, "-L", file),
                             "[ 24898143467617960290, 300 ]\n2\n[ 60, 2 ]\n30\ntrue\n")

    def test_no_thread_outlives_a_sweep(self):
        code = """SetUserPreference("cgroups", "Threads", 8);; NumberOfCGroups([1 .. 10 ^ 6]);
            Length(DirectoryContents("/proc/self/task")) - 2;"""
        self.assertEqual(run(code, LOAD), "8152310\n1\n")


class Memory(unittest.TestCase):
    def test_refusals_in_a_small_address_space(self):
        output = run(PRIMORIAL + """AllCGroups(8574796230);; CGroupById(P(110), 10 ^ 50);;
            CGroupById(P(300), 2);; CGroupById(IsPermGroup, 2 * (10 ^ 8 + 7), 2);;
            NumberOfCGroups([1 .. 10 ^ 6]);""", LOAD, address_space=700 << 20)
        for part in ["a list of 1243776 entries", "which the system refuses", "too many to number",
                     "the least degree is 100000007", "8152310"]:
            self.assertIn(part, output)

    def test_a_sweep_takes_only_the_threads_that_fit(self):
        code = """SetUserPreference("cgroups", "Threads", 256);; Sum(NumbersOfCGroups([1 .. 10 ^ 6]));
            Length(NumbersOfCGroups(2 ^ 50 + [1 .. 10 ^ 5])); Sum(NumbersOfCGroups(Shuffle([1 .. 10 ^ 6])));"""
        self.assertEqual(run(code, LOAD, address_space=10 ** 6 << 10), "8152310\n100000\n8152310\n")


class Interrupts(unittest.TestCase):
    def setUp(self):
        self.pid, self.terminal = pty.fork()
        if self.pid == 0:
            os.execvp(GAP[0], GAP + ["-n", LOAD])
        self.addCleanup(os.close, self.terminal)
        self.addCleanup(os.waitpid, self.pid, 0)
        self.addCleanup(os.kill, self.pid, 9)
        self.send(PRIMORIAL + """p := NextPrimeInt(2 ^ 45);;
            q := Filtered([2, 4 .. 400] * p + 1, IsPrimeInt);;
            hard := CGroupParameters(p * q[1] * q[2], p - 5);; 2 ^ 20;""")
        self.expect("1048576")

    def send(self, line):
        os.write(self.terminal, line.encode() + b"\n")

    def expect(self, text):
        seen, deadline = "", time.monotonic() + 60
        while text not in seen:
            ready, _, _ = select.select([self.terminal], [], [], max(0, deadline - time.monotonic()))
            self.assertTrue(ready, f"no {text!r} in {seen!r}")
            seen += os.read(self.terminal, 4096).decode()
        return seen

    def interrupt(self, call):
        self.send(f'Print(3 ^ 10, "\\n"); {call};')
        self.expect("59049")
        # GAP quits at a second Ctrl-C within a second of the first.
        time.sleep(1.1)
        os.write(self.terminal, b"\x03")
        self.assertIn("user interrupt", self.expect("return;"))

    def test_long_calls_end_and_gap_stays_sound(self):
        for call in ["NumberOfCGroups([1 .. 10 ^ 13])", "NumbersOfCGroups(2 ^ 59 + [1 .. 10 ^ 7])",
                     "IdCGroupByParameters(hard)",
                     "List([100 .. 120], k -> CGroupCluster(P(110), 10 ^ k))",
                     "NumberOfCGroups(P(18), NrConjugacyClasses, [1 .. 2 ^ 59])"]:
            with self.subTest(call):
                self.interrupt(call)
                self.send("quit;")
                self.send("NumberOfCGroups(8574796230);")
                self.expect("1243776")

    def test_return_resumes(self):
        self.interrupt("NumberOfCGroups([1 .. 10 ^ 8]) - NumberOfCGroups([10 ^ 6 + 1 .. 10 ^ 8])")
        self.send("return;")
        self.expect("8152310")


if __name__ == "__main__":
    unittest.main()
