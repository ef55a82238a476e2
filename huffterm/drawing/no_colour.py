"""The NO_COLOR convention, of no-color.org."""

import os


def colour_is_refused() -> bool:
    """Say whether the user wants no colour unless they ask for it. An empty value is no wish."""
    return bool(os.environ.get("NO_COLOR"))
