//! The memory limit of the process's Linux control group, as on a cluster or in a container.

use std::fs::read_to_string;
use std::path::Path;
use std::sync::OnceLock;

/// The limit in bytes. It is `u64::MAX` where there is none, as on other systems.
/// The files are read once.
pub fn memory_limit() -> u64 {
    static LIMIT: OnceLock<u64> = OnceLock::new();
    *LIMIT.get_or_init(|| {
        let memberships = read_to_string("/proc/self/cgroup").unwrap_or_default();
        least_limit(&memberships, Path::new("/sys/fs/cgroup"))
    })
}

/// The least limit of the groups that `memberships` lists, and of those above them.
/// Each line is `number:controllers:path`, and version 2 names no controller.
pub fn least_limit(memberships: &str, mount: &Path) -> u64 {
    let mut least = u64::MAX;
    for line in memberships.lines() {
        let (folder, file, group) = match Vec::from_iter(line.splitn(3, ':'))[..] {
            [_, "", group] => ("", "memory.max", group),
            [_, controllers, group] if controllers.split(',').any(|name| name == "memory") => {
                (controllers, "memory.limit_in_bytes", group)
            }
            _ => continue,
        };
        for above in Path::new(group.trim_start_matches('/')).ancestors() {
            let text = read_to_string(mount.join(folder).join(above).join(file));
            let limit = text.ok().and_then(|text| text.trim().parse().ok());
            least = least.min(limit.unwrap_or(u64::MAX));
        }
    }
    least
}
