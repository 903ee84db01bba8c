"""The package that the manual's page on Python shows."""

from dataclasses import dataclass
from enum import Enum


class Tea(Enum):
    """What is being made, and the temperature that suits it."""

    GREEN = 80
    OOLONG = 90
    BLACK = 100


@dataclass
class Kettle:
    """A kettle that stops at the right temperature.

    Examples:
        >>> Kettle().boil(0.5, tea=Tea.GREEN)
        75.0
    """

    volume: float = 1.7
    """How much it holds, in litres."""

    def boil(self, litres: float, *, tea: Tea = Tea.BLACK) -> float:
        """Heat water for a kind of [`Tea`][kettle.Tea].

        Args:
            litres: How much to heat. At most [`volume`][kettle.Kettle.volume].
            tea: It decides where heating stops.

        Returns:
            The seconds that it took.

        Raises:
            ValueError: If the water does not fit.
        """
        if litres > self.volume:
            raise ValueError("too much water")
        return litres * (tea.value - 20) * 2.5
