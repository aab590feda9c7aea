"""A provider's own settings, as the nested input parameters of a job."""

import json
from collections.abc import Iterable, Mapping
from typing import Any

from ...support.errors import InputError

# The client lets these override what we checked and what the program needs.
_RESERVED = {
    **dict.fromkeys(("shots", "count"), "use --shots"),
    **dict.fromkeys(("entrypoint", "arguments"), "it follows from the program"),
    **dict.fromkeys(("target_profile", "targetcapability"), "it follows from the device"),
}


def parse_settings(texts: Iterable[str]) -> dict[str, Any]:
    """From KEY=VALUE, where the value is JSON or else plain text."""
    pairs = []
    for text in texts:
        key, _, value = map(str.strip, text.partition("="))
        if not value:
            raise InputError(f"--setting takes KEY=VALUE, as in noise.model=aria-1, not {text!r:.80}")
        pairs.append((key, _value(key, value)))
    return _nested(pairs)


def nested_settings(settings: Mapping[str, object] | None) -> dict[str, Any]:
    if settings is None:
        return {}
    if not isinstance(settings, Mapping):
        raise InputError(f"settings must be a dict, as in {{'noise.model': 'aria-1'}}, not {settings!r:.80}")
    return _nested(settings.items())


def _value(key: str, text: str) -> object:
    try:
        # Sent as text, Python's False would count as true.
        return json.loads(text.lower() if text.lower() in ("true", "false") else text)
    except (ValueError, RecursionError):
        if text[0] in '{["':
            raise InputError(f"the setting {key!r:.80} is not valid JSON: {text!r:.80}") from None
        return text


def _nested(pairs: Iterable[tuple[str, object]]) -> dict[str, Any]:
    result: dict[str, Any] = {}
    for key, value in pairs:
        if not isinstance(key, str) or not all(path := key.split(".")):
            raise InputError(f"{key!r:.80} is not a setting's name; use one such as noise.model")
        if advice := _RESERVED.get(path[0].lower()):
            raise InputError(f"{path[0]} is not a provider setting; {advice}")
        for name in reversed(path):
            value = {name: value}
        try:
            plain = json.loads(json.dumps(value, allow_nan=False, default=_plain))
        except (TypeError, ValueError, RecursionError) as error:
            raise InputError(f"the setting {key!r:.80} cannot be sent as JSON: {error}") from None
        _merge(result, plain, "")
    # This one decides the price, so a slip must not pass for a choice.
    mitigation = result.get("error-mitigation", {})
    if not isinstance(mitigation, dict) or not isinstance(mitigation.get("debias", True), bool):
        raise InputError("write error-mitigation.debias=true or error-mitigation.debias=false")
    return result


def _plain(value: Any) -> object:
    if isinstance(value, Mapping):
        return dict(value)
    if hasattr(value, "tolist"):  # NumPy's arrays and numbers
        return value.tolist()
    raise TypeError(f"it holds a {type(value).__name__}")


def _merge(into: dict[str, Any], more: dict[str, Any], prefix: str) -> None:
    for name, value in more.items():
        if name not in into:
            into[name] = value
        elif isinstance(value, dict) and isinstance(into[name], dict):
            _merge(into[name], value, f"{prefix}{name}.")
        else:
            raise InputError(f"the setting {prefix + name!r:.80} is given twice; keep one")
