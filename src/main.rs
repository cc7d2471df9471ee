fn main() -> std::process::ExitCode {
    hitseg::cli::main()
}
