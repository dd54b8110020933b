id: kutter
version: 1.0.0
title: {en: Kutter's b for pipes, es: b de Kutter para tuberías}
source: {id: hidraulica-basica, at: "§11.2, Tabla 1", after: Kutter}
gives: {quantity: kutter_m}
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
  - [riveted_across, 0.20]
  - [double_riveted, 0.30]
  - [triple_riveted, 0.40]
  - [encrusted,      0.80]
examples:
  - {material: double_riveted, expect: 0.3}
