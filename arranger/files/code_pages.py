"""The code pages of text that is not Unicode, and how much unlike writing a text is when read in one."""

import os
import re
from typing import NamedTuple

CODE_PAGE_VARIABLE = "ARRANGER_CODE_PAGE"
NAME_THE_CODE_PAGE = f"set the variable {CODE_PAGE_VARIABLE} to the right one, such as Cyrillic or Japanese."


class CodePage(NamedTuple):
    codec: str
    script: str
    """Its name in a message."""
    languages: str = ""
    """As a locale names them."""
    alphabets: str = ""
    """The accented letters of each language that uses it, if that is written in Latin letters."""
    everyday_pairs: bytes = b""
    """In East Asia, a pattern for the two bytes of a character that is in common use."""
    is_rare: bool = False


class Guess(NamedTuple):
    page: CodePage
    is_sure: bool

    def doubt(self, words: str) -> str:
        """What to tell the user, who can see from these words of the text whether the guess is right."""
        shown = " ".join("".join(filter(str.isprintable, words)).split())[:_MOST_SHOWN_CHARACTERS]
        return f"'{shown}' is not in Unicode, and was read as {self.page.script}. If it looks wrong,"


WESTERN = CodePage(
    "cp1252",
    "Western European",
    "ca da de es fi fr is it nb nl nn no pt sv",
    "àâæçéèêëîïôœùûüÿ äöüßé áéíñóúü áàâãçéêíóôõúü àèéìíòóùú àçèéíïòóúü åäöéü æøåéóòô áæðéíóöúýþ éèëïóöü"
    " äöõüšž",
)
JAPANESE = CodePage("cp932", "Japanese", "ja", everyday_pairs=rb"[\x81-\x83\x87-\x98].")
MACINTOSH = WESTERN._replace(codec="mac_roman", script="classic Macintosh text", languages="", is_rare=True)
CODE_PAGES = (
    WESTERN,
    JAPANESE,
    CodePage(
        "gbk", "Simplified Chinese", "zh zh_CN zh_SG", everyday_pairs=rb"[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]"
    ),
    CodePage("cp950", "Traditional Chinese", "zh_TW zh_HK zh_MO", everyday_pairs=rb"[\xa1\xa2\xa4-\xc6]."),
    CodePage("cp949", "Korean", "ko", everyday_pairs=rb"[\xa1-\xa3\xb0-\xc8][\xa1-\xfe]"),
    CodePage("cp1251", "Cyrillic", "be bg kk mk ru sr uk"),
    CodePage(
        "cp1250",
        "Central European",
        "bs cs hr hu pl ro sk sl",
        "ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž áéíóöőúüű čćđšž ăâîşţ",
    ),
    CodePage("cp1254", "Turkish", "az tr", "âçğıîöşûü"),
    CodePage("cp1257", "Baltic", "et lt lv", "ąčęėįšųūž āčēģīķļņšūž"),
    CodePage("cp1253", "Greek", "el"),
    CodePage("cp1255", "Hebrew", "he"),
    CodePage("cp1256", "Arabic", "ar fa ur"),
    CodePage("cp874", "Thai", "th"),
    CodePage("euc_jp", "Japanese", everyday_pairs=rb"[\xa1-\xa5\xb0-\xcf].", is_rare=True),
    CodePage("koi8_r", "Cyrillic", is_rare=True),
    CodePage("cp866", "Cyrillic", is_rare=True),
    WESTERN._replace(codec="cp850", script="MS-DOS text", languages="", is_rare=True),
    MACINTOSH,
)

_SAMPLE_WORDS = 300
_MOST_SHOWN_CHARACTERS = 40
_MOST_WORD_BYTES = 60
_WEIGHT_OF_THE_UNUSUAL = 0.6
# A set list may have titles in many languages.
_FOREIGN_LETTERS_THAT_COUNT = 2
# Signs that stand beside letters in ordinary writing. Other signs have the shape `s`.
_SHAPES = {
    sign: shape
    for shape, signs in {
        "'": "‘’´",
        '"': "“”„«»",
        "-": "–—…·•\u00ad",
        "(": "¡¿©£€§ˆ",
        ")": "®™°ºª²×",
        " ": "\u00a0№׳״־",
    }.items()
    for sign in signs
}
# In a text's shape, a and A are plain letters, e and E accented ones, and c and C those of other alphabets.
# An accent that stands by itself is m, and a vowel sign is v.
_ODD_SHAPES = (
    r"[?mv]"  # No character at all, or an accent with no letter.
    # A capital out of place.
    r"|[ec](?=[EC])|a(?=[EC](?![ae]))|(?<![aAeE])e(?=A)|(?<=eA)e(?=A)|c(?=A)|[EC](?=[EC][aec])"
    r"|[aAeE](?=[cC])|[cC](?=[aAeE])"  # Two alphabets in one word.
    r"|[eE](?=[eE]{2})"  # Too many accents in a row.
    # A sign in a word.
    r"|s(?=[^ A0])|(?<=[^ A0])s|(?<=[aAeEcC)])\(|\((?=[ecEC]?[()])|\)(?=[eEcC])|(?<![aAeEcC0 ])\)"
    r"""|(?<![aAeEcC])'(?=[EC](?![aAec]))|(?<=[aAeEcC])"(?=[aAeEcC])"""
)
# A word with no plain letter, and a sign that seldom stands where it does.
_UNUSUAL_SHAPES = (
    r"(?<![aAeE])[eE]{2}(?![aAeE])|(?<![aAeEcC0])['-](?=[aAeE](?![aAeE]))|(?<=[aAeE])\)(?=a)|(?<![aAeE0])--"
)
# Half-width katakana: a voicing mark that its letter cannot take, or a word that no letter begins.
_ODD_KATAKANA = "(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|(?<![ｦ-ﾟ])[｡｣､ｧ-ｰﾝ]|(?<![ｷｼﾁﾃﾆﾋﾌﾐﾘﾞﾟ])[ｬｭｮ]|[｡｢｣､ｦ](?=[ｦ-ﾟ])"
_ICELANDIC_LETTER = rb"[\xd0\xdd\xde\xf0\xfd\xfe]"
_LAST_LATIN, _FIRST_WIDE = "\u024f", "\u1100"
_JAPANESE_WORD = rb"(?:[\x81-\x98][\x40-\xfc]){2}"
# The signs of chord symbols, repeats and dynamics, and a row of one sign.
_NOTATION = (
    r"(?<![^\W\d])[A-H][b#]?[øØ](?![^\W\d])|(?<=[0-9])[¹²³]+|[×µ](?=[0-9s])|[¡¿]{2}(?=[A-Z])|(?<!\S)ƒ+(?!\S)"
    r"|([^\w\0-\x7f\ufffd])\1{2,}|——|––|••|……"
)


def sample_of(data: bytes) -> bytes:
    """The first words that are not plain ASCII. No code page has a space or a comma inside a character."""
    words: dict[bytes, None] = {}
    for match in re.finditer(rb"[0-9@-\xff]+", data):
        if not match[0].isascii():
            words[match[0][:_MOST_WORD_BYTES]] = None
            if len(words) == _SAMPLE_WORDS:
                break
    return b" ".join(words)


def users_code_page() -> CodePage | None:
    """The one that older programs used for the language that this computer is set to."""
    setting = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_CTYPE", "LANG"))), "")
    place = re.split("[.@]", setting)[0]
    names = (place, place.partition("_")[0])
    return next((page for name in names for page in CODE_PAGES if name in page.languages.split()), None)


def plain_code_page(data: bytes) -> CodePage | None:
    """A quick look that settles most files, and loads no code page but the Western and the Japanese."""
    if os.environ.get(CODE_PAGE_VARIABLE) or users_code_page() not in (None, WESTERN):
        return None
    sample = sample_of(data)
    if not (odd := oddness(sample, WESTERN)):
        return None if has_double(sample) else WESTERN
    is_japanese = odd >= 2 and re.search(_JAPANESE_WORD, sample) and not oddness(sample, JAPANESE)
    return JAPANESE if is_japanese else None


def has_double(sample: bytes) -> bool:
    """Whether words that look right as Western ones are as likely to be Japanese, Turkish or Baltic."""
    return bool(re.search(_ICELANDIC_LETTER, sample)) or not oddness(sample, JAPANESE)


def oddness(sample: bytes, page: CodePage, weighs_rarity: bool = True) -> float:
    """About how many things in it nobody would write, if it is read in that code page."""
    text = sample.decode(page.codec, "replace")
    if not page.everyday_pairs:
        return oddness_of_text(text, page.alphabets)
    odd = text.count("\ufffd") + len(re.findall(rf"[\x80-\x9f\ue000-\uf8ff]|{_ODD_KATAKANA}", text))
    # An accented letter and the letter after it pass for one character, in the middle of a Latin word.
    odd += len(re.findall("(?<![ｦ-ﾟ])[ｦ-ﾝ](?![ｦ-ﾟ])|(?<=[a-z])[^\0-\x7f](?=[a-z])", text))
    rare = 0
    for wide in re.finditer("[^\0-\x7f｡-ﾟ\ufffd]", text):
        pair, start = wide[0].encode(page.codec, "replace"), wide.start()
        rare += not re.fullmatch(page.everyday_pairs, pair, re.DOTALL)
        if pair[-1] < 0x80:
            odd += bool(re.match("[a-z]", text[start + 1 : start + 2])) or (
                bool(re.fullmatch("[A-Za-z].[ -~]?", text[max(start - 1, 0) : start + 2]))
            )
    return odd + weighs_rarity * _WEIGHT_OF_THE_UNUSUAL * rare


def oddness_of_text(text: str, alphabets: str) -> float:
    text = re.sub(_NOTATION, " ", text)
    shapes = {letter: _shape(letter) for letter in set(text)}
    shape = re.sub("(?<=[aAeEcC])m+|(?<=c)v+", "", "".join(map(shapes.__getitem__, text)))
    accented = {letter.lower() for letter in shapes if shapes[letter] in ("e", "E") and letter != "İ"}
    foreign = min((len(accented - set(each)) for each in alphabets.split()), default=0)
    unusual = len(re.findall(_UNUSUAL_SHAPES, shape)) + min(foreign, _FOREIGN_LETTERS_THAT_COUNT)
    odd = len(re.findall(_ODD_SHAPES, shape)) + (shape.count('"') == 1 and '"' not in shape.split())
    scripts = {_script(letter) for letter in shapes if shapes[letter] in ("c", "C") and letter < _FIRST_WIDE}
    return odd + len(scripts) - bool(scripts) + _WEIGHT_OF_THE_UNUSUAL * unusual


def _shape(letter: str) -> str:
    if letter.isascii():
        return "a" if letter.islower() else "A" if letter.isupper() else "0" if letter.isdigit() else " "
    if letter in _SHAPES:
        return _SHAPES[letter]
    if not letter.isprintable() or letter in "\ufffdƒŸ":
        return "?"
    if letter <= _LAST_LATIN or "\u2000" <= letter <= "™":
        return "s" if letter == "µ" or not letter.isalpha() else "E" if letter.isupper() else "e"
    from unicodedata import category  # Western text has no need of it.

    if category(letter)[0] == "M":
        return "m" if _script(letter) == "COMBINING" else "v"
    if not letter.isalpha() or category(letter) == "Lm":
        return "s"
    shape = "e" if _script(letter) == "LATIN" else "c"
    return shape.upper() if letter.isupper() else shape


def _script(letter: str) -> str:
    from unicodedata import name

    return name(letter, "").partition(" ")[0]
