"""One file for each scenario, with a function run(rig)."""
