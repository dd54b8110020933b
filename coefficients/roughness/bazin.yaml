id: bazin
version: 1.0.0
title: {en: Bazin's γ for pipes, es: γ de Bazin para tuberías}
source: {id: hidraulica-basica, at: "§11.2, Tabla 1", after: Bazin}
gives: {quantity: bazin_gamma}
note:
  en: A smooth pipe of 5.4 m was measured at γ = -0.16.
  es: "En una tubería lisa de 5,4 m se midió γ = -0,16."
axes:
  material:
    meaning: {en: pipe material, es: material del tubo}
    vocabulary: materials
    choices:
      riveted_across: {en: riveted across only, es: sin roblonadura longitudinal y con transversal simple}
      double_riveted:
        en: double-riveted along and single across
        es: doble roblonadura longitudinal y simple transversal
      triple_riveted:
        en: triple- or quadruple-riveted along and double across
        es: roblonadura longitudinal triple o cuádruple y doble transversal
      encrusted: {en: rougher still or encrusted, es: con mayores desigualdades o con incrustaciones}
rows:
  - [riveted_across, 0.10]
  - [double_riveted, 0.16]
  - [triple_riveted, 0.20]
  - [encrusted,      0.55]
examples:
  - {material: encrusted, expect: 0.55}
  - {material: pvc, expect: null}
