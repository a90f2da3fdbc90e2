//! Compiles the C glue into the library when it is built as a GAP kernel module.

fn main() {
    println!("cargo:rerun-if-changed=build.rs");
    #[cfg(feature = "gap")]
    compile_glue();
}

#[cfg(feature = "gap")]
fn compile_glue() {
    use std::env::var;

    println!("cargo:rerun-if-changed=src/glue");
    println!("cargo:rerun-if-env-changed=GAP_CPPFLAGS");
    let flags = var("GAP_CPPFLAGS").expect("GAP_CPPFLAGS is not set: build with `make`");
    let mut build = cc::Build::new();
    for flag in flags.split_whitespace() {
        // GAP's own headers are not ours to warn about.
        match flag.strip_prefix("-I") {
            Some(folder) => build.flag("-isystem").flag(folder),
            None => build.flag(flag),
        };
    }
    build.files(["module", "requests", "elements"].map(|name| format!("src/glue/{name}.c")));
    build.compile("glue");
    if var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "macos") {
        // GAP's symbols are resolved when GAP loads the module.
        println!("cargo:rustc-cdylib-link-arg=-Wl,-undefined,dynamic_lookup");
    }
}
