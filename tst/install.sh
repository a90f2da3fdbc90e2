#!/bin/sh
# Installs the package outside the checkout, from the release archive and from a clone.
set -e
cd "$(dirname "$0")/.."
checkout=$PWD
make dist >/dev/null
gaproot=$(sed 's/^GAPROOT = //' config.mk)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir -p "$scratch/archive/pkg" "$scratch/clone/pkg"
tar -xzf cgroups-*.tar.gz -C "$scratch/archive/pkg"
git clone -q "file://$checkout" "$scratch/clone/pkg/cgroups"

# Runs GAP code with a root folder, and expects some text in what it prints. The help
# pads and breaks its lines, so each run of white space counts as one blank.
expect() {
  output=$(echo "$2" | gap -q -b -A -T -l "$1;" 2>&1 | tr -s ' \n' ' ')
  case $output in
    *"$3"*) ;;
    *) printf 'expected "%s" in:\n%s\n' "$3" "$output" >&2; exit 1 ;;
  esac
}

# A relative path is relative to the caller, and a 32-bit GAP is refused.
mkdir "$scratch/gap32" && echo 'GAP_ABI=32' >"$scratch/gap32/sysinfo.gap"
ln -s "$gaproot" "$scratch/gap64"
(
  cd "$scratch"
  clone/pkg/cgroups/configure gap64 >/dev/null
  grep -qx "GAPROOT = $scratch/gap64" clone/pkg/cgroups/config.mk
  clone/pkg/cgroups/configure gap32 2>&1 | grep -q 'needs a 64-bit GAP'
)

for route in archive clone; do
  root=$scratch/$route
  expect "$root" 'LoadPackage("cgroups");' './configure [GAPROOT] && make'
  # The calls that BuildPackages.sh makes. The archive gets no cache of crates and no network.
  (if [ "$route" = archive ]; then
    mkdir "$scratch/cargo-home"
    export CARGO_HOME="$scratch/cargo-home" CARGO_NET_OFFLINE=true
  fi && cd "$root"/pkg/cgroups* && ./configure "$gaproot" && make clean &&
    ./configure --with-gaproot="$gaproot" && make && rm -r target) >"$scratch/log" 2>&1 ||
    { cat "$scratch/log"; exit 1; }
  mv "$root" "$root-moved"
  expect "$root-moved" 'LoadPackage("cgroups");; IdCGroup(SymmetricGroup(3));' '[ 6, 2 ]'
  expect "$root-moved" 'LoadPackage("cgroups");; Length(Irr(CGroupByParameters(3, 7, 4))) * 1111;' 5555
  echo "The package works from the $route."
done

root=$scratch/archive-moved
test ! -e "$scratch/cargo-home/registry"
test ! -e "$scratch/clone-moved/pkg/cgroups/vendor"
# Each crate that comes with code comes with its licence.
for crate in "$root"/pkg/cgroups*/vendor/*; do
  if [ -s "$crate/src/lib.rs" ] && ! ls "$crate" | grep -qi '^licen[cs]e'; then
    echo "no licence in $crate" >&2
    exit 1
  fi
done
for route in archive clone; do
  expect "$scratch/$route-moved" 'LoadPackage("cgroups");;
?IdCGroup
?1' 'Two C-groups are isomorphic exactly if their IDs are equal'
done
for word in Normalizer AutomorphismGroup Irr squarefree Z-group metacyclic; do
  expect "$root" "LoadPackage(\"cgroups\");;
?cgroups:?$word" 'cgroups: '
done
expect "$root" 'LoadPackage("cgroups");; Cite("cgroups");' 'cgroups Team'
expect "$root" "[ValidatePackageInfo(\"$(echo "$root"/pkg/cgroups*)/PackageInfo.g\")];" '[ true ]'
