"""The mathematics: symbols, trees, codes, stepping, sizes and verdicts. No I/O."""
