both_sides:
  en: "`{rule}` needs one example that passes and one that misses; add them under `examples`"
  es: "`{rule}` necesita un ejemplo que cumpla y otro que no; añádalos en `examples`"
wrong_verdict:
  en: "this example of `{rule}` expects {expected} and gives {found}; correct the rule or the example"
  es: "este ejemplo de `{rule}` espera {expected} y da {found}; corrija la regla o el ejemplo"
