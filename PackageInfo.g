# cgroups: count, construct and identify groups with cyclic Sylow subgroups.
# SPDX-License-Identifier: GPL-2.0-or-later

CallFuncList(function()
  local home, version;
  # A placeholder on a reserved domain: the project has no home page yet.
  home := "https://cgroups.example.org";
  version := "1.3.0";

  SetPackageInfo(rec(
    PackageName := "cgroups",
    Subtitle := "Groups with cyclic Sylow subgroups, and all metacyclic groups",
    Version := version,
    Date := "24/12/2026",
    License := "GPL-2.0-or-later",
    Status := "dev",

    Persons := [rec(FirstNames := "The", LastName := "cgroups Team",
                    IsAuthor := true, IsMaintainer := false)],

    PackageWWWHome := home,
    README_URL := Concatenation(home, "/README.md"),
    PackageInfoURL := Concatenation(home, "/PackageInfo.g"),
    ArchiveURL := Concatenation(home, "/cgroups-", version),
    ArchiveFormats := ".tar.gz",

    AbstractHTML := Concatenation(
      "Counts, constructs and identifies the finite groups whose Sylow ",
      "subgroups are all cyclic, among them all groups of squarefree order. ",
      "Does the same for all finite metacyclic groups."),
    Keywords := ["C-group", "Z-group", "squarefree order", "metacyclic group"],

    PackageDoc := rec(
      BookName := "cgroups",
      LongTitle := "Groups whose Sylow subgroups are all cyclic",
      ArchiveURLSubset := ["doc"],
      HTMLStart := "doc/chap0.html",
      PDFFile := "doc/manual.pdf",
      SixFile := "doc/manual.six"),

    Dependencies := rec(
      GAP := ">= 4.12",
      NeededOtherPackages := [],
      SuggestedOtherPackages := [["smallgrp", ">= 1.0"]],
      NeededSystemPackages := rec(Ubuntu := [["cargo"]],
                                  Homebrew := [["rust"]]),
      ExternalConditions := ["Rust 1.85 or later and a C compiler, to build"]),

    AvailabilityTest := function()
      if IsKernelExtensionAvailable("cgroups") then
        return true;
      fi;
      # At this level the message shows unless warnings are switched off.
      LogPackageLoadingMessage(PACKAGE_ERROR,
        ["cgroups is not built for this GAP. In the package's folder, run",
         "    ./configure [GAPROOT] && make"]);
      return false;
    end,

    TestFile := "tst/testall.g"));
end, []);
