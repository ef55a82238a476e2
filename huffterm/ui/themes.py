"""Which theme the app starts in."""

from textual.theme import BUILTIN_THEMES

from huffterm.coding.errors import HufftermError, quote
from huffterm.state.saved.settings import remembered_theme


def chosen_theme(named: str | None) -> str | None:
    """Return the theme that is named, or else the one chosen last time.

    An unknown name is refused.
    """
    if named is None:
        return remembered if (remembered := str(remembered_theme())) in BUILTIN_THEMES else None
    if named not in BUILTIN_THEMES:
        raise HufftermError(f"there is no theme {quote(named)}; choose {', '.join(BUILTIN_THEMES)}")
    return named
