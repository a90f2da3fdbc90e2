//! The limits of control groups, read from a mock of their file system.

use crate::control_group::least_limit;
use std::fs;

#[test]
fn the_least_limit_on_the_way_up_holds() {
    let mount = std::env::temp_dir().join(format!("cgroups-test-{}", std::process::id()));
    for (file, text) in [
        ("jobs/memory.max", "3000\n"),
        ("jobs/one/memory.max", "max\n"),
        ("jobs/two/memory.max", "2000\n"),
        ("memory/memory.limit_in_bytes", "5000\n"),
        ("memory/job/memory.limit_in_bytes", "4000\n"),
    ] {
        fs::create_dir_all(mount.join(file).parent().unwrap()).unwrap();
        fs::write(mount.join(file), text).unwrap();
    }
    for (memberships, limit) in [
        ("0::/jobs/one\n", 3000),
        ("0::/jobs/two\n", 2000),
        ("0::/\n", u64::MAX),
        ("3:cpu,cpuacct:/jobs\n4:memory:/job\n", 4000),
        // A container may see its own group as the root.
        ("4:memory:/docker/unseen\n", 5000),
        ("", u64::MAX),
    ] {
        assert_eq!(least_limit(memberships, &mount), limit, "{memberships}");
    }
    fs::remove_dir_all(mount).unwrap();
}
