//! Generates `include/cgroups.h`, and fails if the committed copy is stale.

use std::path::Path;

const PREAMBLE: &str = "\
/*
 * cgroups: count and number the finite groups whose Sylow subgroups are all cyclic,
 * and all finite metacyclic groups.
 * SPDX-License-Identifier: GPL-2.0-or-later
 *
 * Generated from src/ffi/library.rs by `make header`. Do not edit.
 *
 * Ownership. The library allocates nothing for the caller but orders. All other memory is the
 * caller's, and no pointer to it is kept after a call returns.
 *
 * Status. Outputs are written only when a call returns CGROUPS_OK. NULL is reported; any other
 * pointer must be valid for the length that comes with it.
 *
 * Threads. Every function may be called from any thread. Calls on one order take turns, and
 * calls on different orders run in parallel.
 */";

#[test]
fn header_is_current() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let config = cbindgen::Config {
        language: cbindgen::Language::C,
        header: Some(PREAMBLE.into()),
        include_guard: Some("CGROUPS_H".into()),
        no_includes: true,
        sys_includes: vec!["stddef.h".into(), "stdint.h".into()],
        cpp_compat: true,
        usize_is_size_t: true,
        ..Default::default()
    };
    let builder = cbindgen::Builder::new().with_config(config);
    let mut generated = Vec::new();
    builder
        .with_src(root.join("src/ffi/library.rs"))
        .generate()
        .unwrap()
        .write(&mut generated);
    let path = root.join("include/cgroups.h");
    if std::env::var_os("CGROUPS_WRITE_HEADER").is_some() {
        std::fs::write(&path, &generated).unwrap();
    }
    assert!(
        std::fs::read(path).unwrap() == generated,
        "include/cgroups.h is stale: run `make header`"
    );
}
