//! Writes a wasm module's JavaScript bindings: the part of the wasm-bindgen CLI that the build uses, with the same flags.
//! The CLI also holds a test runner and a web server, and takes minutes to compile.

use std::error::Error;
use std::process::ExitCode;

use wasm_bindgen_cli_support::Bindgen;

const USAGE: &str = "usage: sehidup-bindgen INPUT --target web --out-dir FOLDER [FLAG]...";

fn bind(args: &[&str]) -> Result<(), Box<dyn Error>> {
    let [input, "--target", "web", "--out-dir", folder, flags @ ..] = args else {
        return Err(USAGE.into());
    };
    let mut bindgen = Bindgen::new();
    // The library's defaults for these two are not the CLI's.
    bindgen.input_path(input).web(true)?.typescript(true).omit_default_module_path(false);
    for &flag in flags {
        match flag {
            "--experimental-reset-state-function" => bindgen.reset_state_function(true),
            "--omit-default-module-path" => bindgen.omit_default_module_path(true),
            "--remove-name-section" => bindgen.remove_name_section(true),
            "--remove-producers-section" => bindgen.remove_producers_section(true),
            _ => return Err(format!("{flag} is not among the flags in scripts/bindgen/main.rs").into()),
        };
    }
    Ok(bindgen.generate(folder).map_err(|error| format!("{error:#}"))?)
}

fn main() -> ExitCode {
    let args: Vec<String> = std::env::args().skip(1).collect();
    match bind(&args.iter().map(String::as_str).collect::<Vec<_>>()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("sehidup-bindgen: {error}");
            ExitCode::FAILURE
        }
    }
}
