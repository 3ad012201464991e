// A formula as plain text, for the excerpts of a search, where nothing is typeset.
(() => {
  const SIGNS = {
    alpha: "α",
    beta: "β",
    gamma: "γ",
    delta: "δ",
    Delta: "Δ",
    varepsilon: "ε",
    lambda: "λ",
    mu: "μ",
    pi: "π",
    sigma: "σ",
    tau: "τ",
    chi: "χ",
    Theta: "Θ",
    Omega: "Ω",
    ell: "ℓ",
    le: "≤",
    leq: "≤",
    ge: "≥",
    geq: "≥",
    ne: "≠",
    neq: "≠",
    approx: "≈",
    pm: "±",
    times: "×",
    cdot: "·",
    in: "∈",
    notin: "∉",
    subseteq: "⊆",
    subset: "⊂",
    cup: "∪",
    cap: "∩",
    setminus: "∖",
    emptyset: "∅",
    infty: "∞",
    sum: "Σ",
    to: "→",
    mid: "|",
    dots: "…",
    ldots: "…",
    cdots: "…",
    sqrt: "√",
    lfloor: "⌊",
    rfloor: "⌋",
    lceil: "⌈",
    rceil: "⌉",
    quad: " ",
    qquad: " ",
    min: "min",
    max: "max",
    log: "log",
    ln: "ln",
    det: "det",
    exp: "exp",
  };

  // Any other command sets a font or a size, or is too rare to matter here.
  window.withoutTex = (tex) =>
    tex
      .replace(/\\(begin|end)\{\w+\*?\}|\\[()[\]]|&/g, "")
      .replace(/\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}/g, "($1)/($2)")
      .replace(/\\binom\{([^{}]*)\}\{([^{}]*)\}/g, "($1 choose $2)")
      .replace(/\\([a-z]+)/gi, (_, name) => SIGNS[name] ?? "")
      .replace(/\\([{}%])|\\.|[{}]/g, (found, sign) => sign ?? (found.length > 1 ? " " : ""));
})();
