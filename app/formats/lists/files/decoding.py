"""The text of a file, in whichever encoding it was saved."""

import codecs
import re

from app.formats.lists.reading import Unreadable, quoted
from app.formats.lists.text import languages
from app.formats.lists.text.words import plain_words

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
# What Excel writes for Western Europe and the Americas on Windows, for DOS and for the Mac.
_OTHER_PAGES = ("cp850", "mac-roman")
_LETTERS = "àáâãäåæçèéêëìíîïñòóôõöøùúûüœßÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜŒ"
_SIGNS = "\xa0€£§°ºª²³¼½¾×±µ·«»–—‘’“”„…®™©´¿¡•"
# What text in the languages of those code pages never holds, and a wrong code page soon does.
_GARBLED = re.compile(
    rf"[^\x00-\x7f{_LETTERS}{_SIGNS}]|[{_LETTERS}]{{4}}|[a-z][À-Ö]|[ÃÂ][{_SIGNS}]"
    rf"|[a-zA-Z{_LETTERS}][£§²³¼½¾±µ“”„…®™©¿¡•·«»]+[a-z{_LETTERS}]|[a-z][§„]|[A-Z][À-Ö][a-z]"
)
_CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюяєіїґ"
# The code pages of other languages, those of Windows first, and the letters that each writes.
_EASTERN = (
    (languages.RUSSIAN, ("cp1251", "cp866", "koi8-u"), _CYRILLIC),
    (languages.UKRAINIAN, ("cp1251", "cp1125", "koi8-u"), _CYRILLIC),
    (languages.POLISH, ("cp1250", "iso8859-2", "cp852"), "ąćęłńóśźżäöüé"),
    (languages.CZECH, ("cp1250", "iso8859-2", "cp852"), "áčďéěíňóřšťúůýžäöüôľĺŕ"),
    (languages.TURKISH, ("cp1254", "cp857"), "çğıöşüâîûİ"),
)
_SAMPLE = 20_000  # bytes in which the headers are looked for
_CONTROLS = re.compile("[\x00-\x08\x0e-\x19\ud800-\udfff]")


def decode(raw: bytes, chosen: str | None) -> tuple[str, str, bool]:
    """The text, its encoding, and whether that is an assumption."""
    encoding = next((name for mark, name in _MARKS if raw.startswith(mark)), None)
    encoding = encoding or chosen or _wide(raw)
    assumed = False
    try:
        text = raw.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding:
            line = raw[: error.start].count(b"\n") + 1
            cause = f"Line {line} is not {encoding} text. Save the file again as UTF-8."
            raise Unreadable(cause, "encoding") from error
        text = ""
        assumed = True
    except (LookupError, ValueError) as error:
        raise Unreadable(f"There is no encoding {quoted(chosen or '')}.", "encoding") from error
    if _CONTROLS.search(raw.decode("latin-1") if assumed else text.rstrip("\x00")):
        raise Unreadable("The file is neither text nor a workbook. Save it as CSV or XLSX.")
    if assumed:
        text, encoding = _legacy(raw)
    return text.replace("\ufeff", "").rstrip("\x00\x1a"), encoding or "utf-8", assumed


def _wide(raw: bytes) -> str | None:
    """Without a byte-order mark, UTF-16 shows in the zero half of each digit and separator."""
    head = raw[:2000]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) <= len(head) / 8:
        return None
    width = 32 if min(even, odd) > len(head) / 8 else 16
    return f"utf-{width}-{'le' if odd > even else 'be'}"


def _legacy(raw: bytes) -> tuple[str, str]:
    """A code page does not say which it is, so one is taken only if the text makes sense in it."""
    if page := _eastern_page(raw):
        return raw.decode(page), page
    text = raw.decode("cp1252", "replace")
    if not (odd := _GARBLED.search(text)):
        return text, "cp1252"
    others = {raw.decode(page): page for page in _OTHER_PAGES}
    sound = [(other, page) for other, page in others.items() if not _GARBLED.search(other)]
    if len(sound) == 1:
        return sound[0]
    line = len(text[: odd.end()].splitlines())
    raise Unreadable(
        f"Line {line} is neither UTF-8 nor text in a known language, so its names would be "
        "garbled. Save the file as UTF-8, or name its encoding: cp1250 is Central European, "
        "cp1251 Cyrillic, cp1252 Western and cp1253 Greek.",
        "encoding",
    )


def _eastern_page(raw: bytes) -> str | None:
    """The page in which most words are those of one language, and all letters are."""
    western = {plain_words(word) for language in languages.WESTERN for word in _words(language)}
    high = bytes(byte for byte in set(raw) if byte > 127)
    best, most = None, 1
    for language, pages, letters in _EASTERN:
        own = {word for word in _words(language) if len(word) > 2} - western
        unaccented = set(map(plain_words, own)) - western
        allowed = set(letters + letters.upper() + _SIGNS + "№‚")
        for page in pages:
            if set(high.decode(page, "replace")) <= allowed:
                found = set(re.findall(r"\w+", raw[:_SAMPLE].decode(page).lower()))
                # One word with the page's own letters is proof enough; without, it takes two.
                score = sum(1 if word.isascii() else 2 for word in found & (own | unaccented))
                if score > most:
                    best, most = page, score
    return best


def _words(language: languages.Words) -> set[str]:
    return set(re.findall(r"\w+", " ".join(language.values())))
