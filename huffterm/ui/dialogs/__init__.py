"""What opens over the screen. These are imported when first used, to keep the launch short."""
