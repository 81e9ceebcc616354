"""The two ways in which a job stops early."""


class InputError(ValueError):
    """Input that stops the whole run. The message says what is wrong and what to do."""


class Cancelled(Exception):
    """Raised by a progress callback when the user cancels."""
