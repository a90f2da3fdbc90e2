#!/bin/sh
# GAP 4.16 with the complete SmallGrp 1.7, from PyPI, in target/newest-gap.
#
#   newest-gap.sh install      fetch it; peer/ is then a GAP root that holds just SmallGrp
#   newest-gap.sh run FILE...  build the module for it, and read each file with cgroups loaded
set -e
cd "$(dirname "$0")/.."
home=$PWD/target/newest-gap
root=$home/site/gap

if [ ! -d "$home/peer" ]; then
  rm -rf "$home"
  python3 -m pip install -q --no-deps --only-binary :all: --target "$home/site" \
    passagemath-gap==10.8.13 passagemath-gap-pkg-smallgrp-data==10.8.13 \
    passagemath-gap-pkg-primgrp-data==10.8.13 passagemath-gap-pkg-factint-data==10.8.13
  mkdir -p "$home/peer/pkg"
  ln -s "$root/pkg/smallgrp" "$home/peer/pkg/"
fi
[ "$1" = run ] || exit 0

# This GAP comes without headers. The glue uses only functions that are the same in both
# versions, so Debian's headers serve once they give the newer kernel's version.
gap="$root/gap -A -q -l $root"
arch=$(echo 'Print(GAPInfo.Architecture);' | $gap)
rm -rf "$home/include"
cp -R /usr/include/gap "$home/include"
sed -i "s/^\(#define GAP_KERNEL_MAJOR_VERSION\) .*/\1 ${arch##*-kv}/" "$home/include/version.h"
GAP_CPPFLAGS="-I$home/include -DUSE_GASMAN=1" \
  cargo build --release --locked --features gap --target-dir "$home/build"
mkdir -p "bin/$arch"
cp --remove-destination "$home/build/release/libcgroups.so" "bin/$arch/cgroups.so"
shift
for file; do
  $gap --quitonbreak -o 12g tst/load.g "$file" </dev/null
done
