"""The Textual application: one screen, and the order in which keys reach it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from rich.segment import Segment
from textual import events
from textual.app import App
from textual.color import Color
from textual.filter import LineFilter, Monochrome, NoColor
from textual.screen import Screen
from textual.theme import BUILTIN_THEMES, Theme, ThemeProvider
from textual.widget import AwaitMount

from huffterm.coding.errors import HufftermError, printable, quote
from huffterm.drawing.glyphs import to_ascii
from huffterm.drawing.no_colour import colour_is_refused
from huffterm.state.motion import Pace, motion_is_allowed
from huffterm.state.saved.settings import Settings, remember_theme, remembered_theme
from huffterm.state.saved.work import Position
from huffterm.state.saved.work_store import WorkStore
from huffterm.state.stepping_position import SteppingPosition
from huffterm.state.workspace import Workspace
from huffterm.ui.bindings import Typable, overrides
from huffterm.ui.explorer import Explorer, OpenTour
from huffterm.ui.live_screen import OpenPractice
from huffterm.ui.panes.editor import Editor, reveal


class AsciiOnly(LineFilter):
    """This filter keeps to ASCII whatever Textual draws itself: dialogs, toasts and the palette."""

    def apply(self, segments: list[Segment], background: Color) -> list[Segment]:
        return [Segment(to_ascii(text), style, control) for text, style, control in segments]


ASCII_ONLY = AsciiOnly()


class SteppingExplorer(Explorer):
    """This explorer leaves the editor before it is first painted, as a link may ask."""

    def on_mount(self) -> None:
        self.call_next(self.attempt, self._leave_editor)

    def _leave_editor(self) -> None:
        self.input.editor.move_cursor(self.input.editor.document.end)  # as typing leaves it
        self.focus_on_activity(self.model.view)


class Huffterm(App[None]):
    TITLE = "huffterm"

    def __init__(
        self,
        workspace: Workspace,
        ascii: bool = False,
        theme: str | None = None,
        settings: Settings | None = None,
        place: Position | None = None,
        tour: bool = False,
    ) -> None:
        no_colour = colour_is_refused() and not theme
        super().__init__(ansi_color=no_colour or None)
        self.no_color = no_colour  # Textual obeys even an empty NO_COLOR, and over any theme
        self.settings = settings or Settings()
        explorer = SteppingExplorer if isinstance(place, SteppingPosition) else Explorer
        self.home = explorer(
            workspace, ascii, self.settings.keymap, WorkStore(self.settings.keep), place
        )
        self._starts_with_tour = tour
        self.animation_level = "none"  # Textual's own scrolling; the tree has its `pace`
        self.pace = Pace(self.settings.motion and motion_is_allowed())
        if theme or no_colour:
            self.theme = theme or "ansi-dark"
        self._theme_in_use = self.theme

    def on_mount(self) -> None:
        self.theme_changed_signal.subscribe(self, self._remember_theme)
        if self.is_headless:  # nobody is watching
            self.pace.enabled = False
        else:
            self.home.autosave.watch_signals()
        if self.settings.keymap.changes:
            self.set_keymap(overrides(self.settings.keymap))
        if self.home.model.practice:
            self.home.open_practice(self.home.model.practice)
        if self._starts_with_tour:
            self.post_message(OpenTour())
        if self.settings.error:
            self.notify(self.settings.error, severity="warning", timeout=20, markup=False)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """Turn off Textual's own quit where ours is not offered, or ctrl+c would name its key."""
        return self.settings.keymap.offers(action)

    def _remember_theme(self, theme: Theme) -> None:
        if theme.name != self._theme_in_use:
            self._theme_in_use = theme.name
            self.explorer.attempt(partial(remember_theme, theme.name))

    def get_default_screen(self) -> Screen[None]:
        return self.home

    @property
    def explorer(self) -> Explorer:
        """Return the uppermost explorer. Practice and the tour may open one over the user's own."""
        screens = reversed(self.screen_stack)
        return next((each for each in screens if isinstance(each, Explorer)), self.home)

    def on_open_practice(self, message: OpenPractice) -> None:
        from huffterm.ui.practice import PracticeScreen

        if self.screen is self.home:
            self.push_screen(
                PracticeScreen(self.home.model, message.practice, self.home.autosave.changed)
            )

    def on_open_tour(self) -> None:
        from huffterm.ui.tour import TourExplorer

        if self.screen is self.home:
            self.push_screen(TourExplorer(self.home.model))
        else:
            self.explorer.refuse(HufftermError("to take the tour, first leave this problem"))

    def get_line_filters(self) -> Sequence[LineFilter]:
        filters = super().get_line_filters()
        if not self.no_color:
            filters = [each for each in filters if not isinstance(each, Monochrome | NoColor)]
        return [*filters, ASCII_ONLY] if self.explorer.model.view.labels.ascii else filters

    def action_command_palette(self) -> None:
        from huffterm.ui.dialogs.palette import feature_palette

        if self.screen is self.explorer:
            self.push_screen(feature_palette(self.explorer.model.view, self.take_up))

    def take_up(self, action: object) -> None:
        """Do what an entry of the palette stands for."""
        from huffterm.state.features import ThemeChoice, switch_to

        if isinstance(action, str):
            self.explorer.action_command(action)
        elif isinstance(action, ThemeChoice):
            self.theme = action.name
        else:
            self.explorer.attempt(partial(switch_to, self.explorer.model, action))

    def search_themes(self) -> None:
        from huffterm.ui.dialogs.palette import Palette

        self.push_screen(Palette([ThemeProvider], placeholder="Search for themes…"))

    @property
    def clipboard(self) -> str:
        text = super().clipboard
        return text if self.screen is self.explorer else self._for_the_box(text)

    def copy_to_clipboard(self, text: str) -> None:
        super().copy_to_clipboard(reveal(text))

    def action_motion(self) -> None:
        self.pace.enabled = not self.pace.enabled
        state = "moves to each new shape" if self.pace.enabled else "changes at once"
        self.notify(f"The tree now {state}.")

    def _note_for_the_pace(self, event: events.Event) -> None:
        if isinstance(event, events.Paste) or getattr(event, "key", "") == "ctrl+v":
            self.pace.note_paste()
        elif isinstance(event, events.Key):
            self.pace.note_key(event.key, typing=isinstance(self.focused, Editor))
        elif isinstance(event, events.MouseDown):
            self.pace.note_click()

    async def on_event(self, event: events.Event) -> None:
        if isinstance(event, events.InputEvent | events.Paste) and not event.is_forwarded:
            self._note_for_the_pace(event)
        if not isinstance(event, events.Key | events.Paste) or event.is_forwarded:
            await super().on_event(event)
        elif self.screen is self.explorer:
            await self._key_for_explorer(event)
        else:
            await self._key_for_dialog(event)

    async def _key_for_dialog(self, event: events.Key | events.Paste) -> None:
        await AwaitMount(self.screen, [self.screen])  # the key may have been typed ahead of it
        if isinstance(event, events.Paste):
            event.text = self._for_the_box(event.text)
        if isinstance(self.focused, Typable) and (text := self._for_the_box(_typed(event))):
            self.focused.take_typing(text)
        elif not self._pages_nothing(event):
            await super().on_event(event)

    def _for_the_box(self, text: str) -> str:
        """Make one safe line of a text, since an input box would pass an escape sequence on."""
        lines = text.splitlines()
        if getattr(self.focused, "joins_lines", False):
            return printable(" ".join(filter(None, lines)).replace("\t", " "))
        return printable("".join(lines[:1]))

    async def _key_for_explorer(self, event: events.Key | events.Paste) -> None:
        """Put typing straight into the editor, so that it keeps its order among the other keys."""
        if not self.explorer.is_mounted:  # the key was typed ahead of the screen
            await AwaitMount(self.explorer, [self.explorer])
        editor, text, keys = self.focused, _typed(event), self.settings.keymap
        self.explorer.model.greet(False)
        if isinstance(event, events.Key) and text == "\n" and not self.explorer.enter_types_a_line:
            text = ""
        if isinstance(event, events.Paste) and not isinstance(editor, Editor):
            advice = f"to paste, first press {keys.press('edit')} to return to the editor"
            self.explorer.refuse(HufftermError(advice))
        elif not (text and isinstance(editor, Editor)):
            await super().on_event(event)
        elif editor.read_only:
            self.clear_notifications()
            advice = f"this is read-only; press {keys.press('leave')} to step through it"
            self.explorer.refuse(HufftermError(advice))
        else:
            self.app_focus = True
            editor.take_typing(text)
        self.explorer.draw_soon()

    def _pages_nothing(self, event: events.Event) -> bool:
        """Say whether this is a page key for a list with no room, on which Textual would crash."""
        if not isinstance(event, events.Key) or event.key not in ("pageup", "pagedown"):
            return False
        return not all(each.scrollable_content_region for each in self.screen.query("OptionList"))


def _typed(event: events.Key | events.Paste) -> str:
    if isinstance(event, events.Paste):  # terminals send line ends as CR
        return event.text.replace("\r\n", "\n").replace("\r", "\n")
    character = event.character or ""
    # A joiner inside an emoji is not "printable", but it was typed all the same.
    if event.is_printable or character > "\x9f":
        return character
    return "\n" if event.key == "enter" else ""


def chosen_theme(named: str | None) -> str | None:
    """Return the theme that is named, or else the one chosen last time.

    An unknown name is refused. Only a theme that is named outranks NO_COLOR.
    """
    if named is None:
        remembered = str(remembered_theme())
        return remembered if remembered in BUILTIN_THEMES and not colour_is_refused() else None
    if named not in BUILTIN_THEMES:
        raise HufftermError(f"there is no theme {quote(named)}; choose {', '.join(BUILTIN_THEMES)}")
    return named
