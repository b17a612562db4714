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


class Slips(NamedTuple):
    """What speaks against a reading."""

    odd: float
    misspelt: int
    """Words that none of the code page's languages would spell so."""

    def are_few(self, sample: bytes) -> bool:
        """No more than names, signs and slips of the finger explain."""
        words = sample.count(b" ") + 1
        most_odd = words / _WORDS_TO_AN_ODDITY + 0.5 * (words > 1)
        most_misspelt = max(words / _WORDS_TO_A_MISSPELLING, 1 if words < 4 else 2)
        return self.odd <= most_odd and self.misspelt <= most_misspelt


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
# Where no Western language puts these letters, which are č, ě, ř, ů, ő, ć, ă, ı, ş, ğ and others elsewhere.
_UNWESTERN_SPELLING = (
    r"(?i)\bè[^\Ws]|è[aeiou]|(?<!\b[dl])ì\w|\b[^\Wdls]ì|[aeiou]ø(?![eny])|ø[aiu]|ù\w|õ(?!e)|æ(?!isk)[aeiou]|\w[aeiou]æ\b|ã[^\Woesz]"
    r"|[aeiouýö]\w*ý\w?\b|ý\w*ý|þ(?:\b|[^\Waeiouyáéíóúýæöjrv])|\bð|[^\Waeiouyáéíóúýæöfgrl]ð|[^\Waeiout]ë\b"
    r"|(?<![aeiou])ï|[aeiou]\w*[âîû]\w?\b(?<![îû]t)|\wñ(?![aeiouáéíóú])|ç(?![aouãõáâàéêôóúû])"
    r"|^(?![åäöæøü]+$|þ|çà|.ð)[à-ÿ]{2,}$"
)
# As in þú, åäö and hääyö. A longer row is a word of some other script.
_ACCENTS_IN_A_ROW = (
    r"(?<![À-ž])(?:[À-ÖØ-öø-ž][ß-öø-ÿšž]{1,2}|[ÅÄÖÆØÜ]{2,3}|Þ[ÁÓÚ]|(?<=[A-Z])[À-ÖØ-Þ]{2,3}|[À-ÖØ-Þ]{2,3}(?=[A-Z])"
    r"|(?<=[A-Za-z])[äõöü]{4})(?![À-ž])"
)
_WORDS_TO_AN_ODDITY = 4
_WORDS_TO_A_MISSPELLING = 5
_LAST_LATIN, _FIRST_WIDE = "\u024f", "\u1100"
_JAPANESE_WORD = rb"(?:[\x81-\x98][\x40-\xfc]){2}"
# The signs of chord symbols, repeats and dynamics, and a row of one sign.
_NOTATION = (
    r"(?<![^\W\d])[A-H][b#]?[øØ](?![^\W\d])|(?<=[0-9])[¹²³]+|[×µ](?=[0-9s])|[¡¿]{2}(?=[A-Z])|(?<!\S)ƒ+(?!\S)"
    r"|([^\w\0-\x7f\ufffd])\1{2,}|——|––|••|§§|…+"
    r"|(?<![^\0-\x7f–—“])(?:(?<![A-Za-z])[¼½¾](?![^\0-\x7f–—”])|[¼½¾](?![^\0-@–—”]))"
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
    odd, slips = oddness(sample, WESTERN), slips_in(sample, WESTERN)
    if not (odd or any(slips)):
        return WESTERN
    is_japanese = odd >= 2 and re.search(_JAPANESE_WORD, sample) and not oddness(sample, JAPANESE)
    return JAPANESE if is_japanese and not slips.are_few(sample) else None


def slips_in(sample: bytes, page: CodePage) -> Slips:
    """Each word is judged by itself, since a set list may have titles in many languages."""
    if not page.alphabets:
        return Slips(oddness(sample, page, weighs_rarity=False), 0)
    words, misspelt = [], 0
    for word in sample.decode(page.codec, "replace").split(" "):
        parts = re.findall(r"[^\W\d_ªº¹²³¼½¾µƒˆ]+", re.sub(_NOTATION, " ", word))
        if any(_foreign_letters(part, page.alphabets) for part in parts):
            misspelt += 1
        elif not all(map(str.isascii, parts)):
            misspelt += page is WESTERN and bool(re.search(_UNWESTERN_SPELLING, word))
            word = re.sub(_ACCENTS_IN_A_ROW, _as_plain_letters, word)
        words.append(word)
    return Slips(oddness_of_text(" ".join(words), ""), misspelt)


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
    foreign = _foreign_letters(text, alphabets)
    unusual = len(re.findall(_UNUSUAL_SHAPES, shape)) + min(foreign, _FOREIGN_LETTERS_THAT_COUNT)
    odd = len(re.findall(_ODD_SHAPES, shape)) + (shape.count('"') == 1 and '"' not in shape.split())
    scripts = {_script(letter) for letter in shapes if shapes[letter] in ("c", "C") and letter < _FIRST_WIDE}
    return odd + len(scripts) - bool(scripts) + _WEIGHT_OF_THE_UNUSUAL * unusual


def _foreign_letters(text: str, alphabets: str) -> int:
    """How many of its accented letters the language that fits it best does not have."""
    accented = {letter.lower() for letter in set(text) if _shape(letter) in ("e", "E") and letter != "İ"}
    return min((len(accented - set(each)) for each in alphabets.split()), default=0)


def _as_plain_letters(accented: re.Match[str]) -> str:
    return "".join("A" if letter.isupper() else "a" for letter in accented[0])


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
