//! What `src/glue/` links to. None of it is part of the public C library.

use crate::control_group::memory_limit;
use crate::gap;
use crate::resources::INTERRUPTED;
use std::cell::RefCell;
use std::ffi::{c_char, c_int, c_void, CStr};

extern "C" {
    fn cgroups_glue_module() -> *mut c_void;
    fn cgroups_glue_interrupted() -> c_int;
}

thread_local! {
    /// The last reply. It stays here so that a GAP error while it is read leaks nothing.
    static REPLY: RefCell<Vec<u64>> = const { RefCell::new(Vec::new()) };
}

/// GAP's entry point. It is exported from here because rustc hides the symbols of C code.
#[no_mangle]
unsafe extern "C" fn Init__Dynamic() -> *mut c_void {
    INTERRUPTED.set(|| cgroups_glue_interrupted() != 0);
    cgroups_glue_module()
}

/// Answers a request of `len` words. The reply is valid until the next call.
#[no_mangle]
unsafe extern "C" fn cgroups_private_request(
    name: *const c_char,
    words: *const u64,
    len: usize,
) -> *const u64 {
    let name = CStr::from_ptr(name).to_bytes();
    let words = std::slice::from_raw_parts(words, len);
    REPLY.with_borrow_mut(|reply| {
        reply.clear();
        reply.shrink_to(1 << 12);
        gap::respond(name, words, reply);
        reply.as_ptr()
    })
}

/// The bytes that a workspace can get: the machine's memory, that of the control group, or half of
/// a limited address space.
#[no_mangle]
extern "C" fn cgroups_private_memory() -> u64 {
    // The type of a limit is signed on some systems.
    fn bytes(value: impl TryInto<u64>) -> u64 {
        value.try_into().unwrap_or(u64::MAX)
    }
    let mut limit = libc::rlimit {
        rlim_cur: libc::RLIM_INFINITY,
        rlim_max: libc::RLIM_INFINITY,
    };
    // SAFETY: the calls write to `limit` alone, and leave it as it is on failure.
    let (pages, page) = unsafe {
        libc::getrlimit(libc::RLIMIT_AS, &mut limit);
        (
            libc::sysconf(libc::_SC_PHYS_PAGES),
            libc::sysconf(libc::_SC_PAGESIZE),
        )
    };
    bytes(pages)
        .saturating_mul(bytes(page))
        .min(memory_limit())
        .min(bytes(limit.rlim_cur) / 2)
}
