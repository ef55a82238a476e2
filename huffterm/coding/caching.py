"""`cached_property` without a lock, as Python has it from 3.12.

In 3.11 each such property has one lock for all instances. A background job that was working out
one exploration's tree would then block the screen, which asks for the tree of another.
"""

import functools
from typing import TYPE_CHECKING, Any, TypeVar

Value = TypeVar("Value")


class _Unlocked(functools.cached_property[Value]):  # noqa: TID251
    def __get__(self, instance: object, owner: type | None = None) -> Any:
        if instance is None:
            return self
        # If two threads work it out at once, both get the value of the first to finish.
        return vars(instance).setdefault(str(self.attrname), self.func(instance))


__all__ = ["cached_property"]

if TYPE_CHECKING:  # mypy knows the standard one as a property
    from functools import cached_property  # noqa: TID251
else:
    cached_property = _Unlocked
