//! Compiles the loops over QD and Arb.

fn main() {
    println!("cargo::rerun-if-changed=c");
    #[cfg(feature = "c-peers")]
    {
        let mut common = cc::Build::new();
        // A contracted product would break QD's error-free transformations.
        common
            .opt_level(2)
            .flag("-ffp-contract=off")
            .warnings(false);
        common
            .clone()
            .cpp(true)
            .file("c/qd.cpp")
            .compile("qd_loops");
        common.file("c/arb.c").compile("arb_loops");
        println!("cargo::rustc-link-lib=qd");
        // Arb became part of FLINT in version 3.
        if !std::path::Path::new("/usr/include/flint/arb.h").exists() {
            println!("cargo::rustc-link-lib=flint-arb");
        }
        println!("cargo::rustc-link-lib=flint");
        println!("cargo::rustc-link-lib=gmp");
    }
}
