r"""Sets a heading or a cell of a table in HTML and in LaTeX.

Text may hold simple maths between dollar signs: letters, ``_`` and ``^``, ``\mathcal X`` and a few
symbols. Other dollar signs, as in "US$ 5 to US$ 6" or round what TeX would refuse, stay text, and
so does ``\$``. The HTML needs neither scripts nor styles, so that every viewer shows it alike.
"""

import html
import re
import unicodedata

# As in Markdown, maths has no space just inside its dollar signs, and no digit just after them.
_DOLLARS = re.compile(r"(?<![A-Za-z0-9\\])\$(?! )([^$]+)(?<![ \\])\$(?!\d)")
_SCRIPT = re.compile(r"([_^])(?:\{([^{}]*)\}|(.))")
_MARKUP = re.compile(r"(?<!\\)[_^{}]")
_SYMBOLS = {
    r"\mathcal X": "\N{MATHEMATICAL SCRIPT CAPITAL X}",
    r"\mathcal Y": "\N{MATHEMATICAL SCRIPT CAPITAL Y}",
    r"\beta": "β",
    r"\lambda": "λ",
    r"\cdot": "·",
    r"\times": "×",
    r"\pm": "±",
    r"\infty": "∞",
    r"\{": "{",
    r"\}": "}",
    "-": "−",
}
_COMMAND = "|".join(re.escape(name) for name in _SYMBOLS if name[-1].isalpha())
_SIGN = rf"(?:(?:{_COMMAND})(?![A-Za-z])|[-−+*/=<>|()\[\].,:;! A-Za-z0-9])"
_PRIMES = "['′]+(?! *['′])"
_RAISED = rf"(?:\{{(?:{_SIGN}|{_PRIMES})+\}}|[A-Za-z0-9*])"
# TeX allows one subscript and one superscript, and a prime begins the superscript.
_UPPER = rf"(?:{_PRIMES}(?:\^{_RAISED})?|\^{_RAISED})"
_SCRIPTS = rf"(?:_{_RAISED}{_UPPER}?|{_UPPER}(?:_{_RAISED})?)(?! *[_^'′])"
_SIMPLE_MATHS = re.compile(rf"(?:{_SIGN}|\\[{{}}]|{_SCRIPTS})+")
_CONTROLS = re.compile("[\0-\x1f\x7f-\x9f\u2028\u2029]")
_BREAKS = re.compile(r"(?<= )(?! )|(?<=\D–)(?=\S)|(?<=\d–)(?=[^\d\s])|(?<=[^\W\d]-)(?=[^\W\d])")

_GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ"
_SET_AS_MATHS = {
    **{sign: sign for sign in "<>|"},
    "−": "-",
    "′": "'",
    "″": "''",
    "‴": "'''",
    "≤": r"\le",
    "≥": r"\ge",
    "≠": r"\ne",
    "≈": r"\approx",
    "∞": r"\infty",
    "∅": r"\emptyset",
    "∪": r"\cup",
    "∩": r"\cap",
    "→": r"\to",
    "←": r"\gets",
    "±": r"\pm",
    "×": r"\times",
    "·": r"\cdot",
    **{sign: f"_{digit}" for digit, sign in enumerate("₀₁₂₃₄₅₆₇₈₉")},
}


def _greek_command(letter: str) -> str:
    name = unicodedata.name(letter).split()[-1].replace("LAMDA", "LAMBDA")
    return "\\" + (name.capitalize() if letter.isupper() else name.lower())


_LATEX_ESCAPES = str.maketrans(
    {
        **{sign: "\\" + sign for sign in "&%$#_{}"},
        # At the start of a row, these two would be read as options of the line break before it.
        **{sign: f"{{{sign}}}" for sign in "[*"},
        **{sign: f"${maths}$" for sign, maths in _SET_AS_MATHS.items()},
        **{letter: f"${_greek_command(letter)}$" for letter in _GREEK},
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "`": r"\`{}",
        '"': r"\texttt{\char34}",
        "\N{THIN SPACE}": r"\,",
        "\N{NARROW NO-BREAK SPACE}": r"\,",
    }
)
_IN_ASCII = str.maketrans("−′", "-'")
_LIGATURE = re.compile(r"([-',])(?=\1)")  # TeX would join two hyphens into a dash


def plain(value: object) -> str:
    """Return the value as text of which no part is taken for maths, such as the name of a node.

    >>> as_html(plain("$x$"))
    '$x$'
    """
    return str(value).replace("$", r"\$")


def with_power_of_ten(number: str) -> str:
    r"""Write a number in scientific notation as maths, and leave any other as it is.

    >>> print(with_power_of_ten("1.85e+06"), with_power_of_ten("76"))
    $1.85\cdot10^{6}$ 76
    """
    digits, _, exponent = number.partition("e")
    return rf"${digits}\cdot10^{{{int(exponent)}}}$" if exponent else number


def as_html(text: str) -> str:
    """Return the text as HTML.

    >>> as_html("$|E_1|$ < 5")
    '|<i>E</i><sub>1</sub>| &lt; 5'
    """
    for maths in _DOLLARS.findall(text):
        if re.search(rf"(?!{_COMMAND})\\[A-Za-z]", maths):
            known = " ".join(_SYMBOLS)
            raise ValueError(f"cannot set ${maths}$ in a table; it knows only {known}")
    pieces = [html.escape(piece, quote=False) for piece in words_and_maths(text)]
    pieces[1::2] = map(_maths_as_html, pieces[1::2])
    return "".join(pieces)


def as_latex(text: str) -> str:
    r"""Return the text with LaTeX's special signs escaped, outside the maths.

    >>> print(as_latex("R&D_1, $e_1$"))
    R\&D\_1, $e_1$
    """
    pieces = words_and_maths(unicodedata.normalize("NFC", text))
    pieces[::2] = (_LIGATURE.sub(r"\1{}", words.translate(_LATEX_ESCAPES)) for words in pieces[::2])
    pieces[1::2] = (f"${maths.translate(_IN_ASCII)}$" for maths in pieces[1::2])
    return "".join(pieces)


def as_seen(text: str) -> str:
    r"""Return about what a reader sees, to measure it by. Maths loses its spaces.

    >>> as_seen(r"$\beta \cdot 10^{6}$ trees")
    'β·106 trees'
    """
    pieces = words_and_maths(text)
    pieces[1::2] = (
        _with_symbols(_MARKUP.sub("", maths)).replace(" ", "") for maths in pieces[1::2]
    )
    return "".join(pieces)


def unbreakable_pieces(text: str) -> list[str]:
    """Split the text where a line may end: after a space or a dash, but not in a number or maths.

    >>> unbreakable_pieces("Stoke-on-Trent, $a + b$ 1e-05")
    ['Stoke-', 'on-', 'Trent, ', '$a + b$ ', '1e-05']
    """
    pieces = [""]
    for number, part in enumerate(words_and_maths(text)):
        first, *others = [f"${part}$"] if number % 2 else map(plain, _BREAKS.split(part))
        pieces[-1] += first
        pieces += others
    return pieces


def words_and_maths(text: str) -> list[str]:
    """Split the text so that words and maths alternate, beginning and ending with words.

    A control character becomes a space.
    """
    pieces, done = [], 0
    for found in _DOLLARS.finditer(text):
        if _SIMPLE_MATHS.fullmatch(found[1]):
            pieces += [text[done : found.start()], found[1]]
            done = found.end()
    pieces.append(text[done:])
    pieces[::2] = (_CONTROLS.sub(" ", words).replace(r"\$", "$") for words in pieces[::2])
    return pieces


def _with_symbols(maths: str) -> str:
    for command, symbol in _SYMBOLS.items():
        maths = maths.replace(command, symbol)
    return maths


def _maths_as_html(maths: str) -> str:
    maths = _SCRIPT.sub(_script_as_html, _with_symbols(maths))
    # Letters are italic, apart from those that spell a tag or an entity.
    return re.sub(r"(<[^>]*>|&\w+;)|([A-Za-z]+)", lambda m: m[1] or f"<i>{m[2]}</i>", maths)


def _script_as_html(script: re.Match[str]) -> str:
    tag = "sub" if script[1] == "_" else "sup"
    return f"<{tag}>{script[2] or script[3]}</{tag}>"
