# These texts say where along a pipeline a finding occurs.
point: {en: "{item}, at chainage {start}", es: "{item}, a {start} del origen"}
stretch: {en: "{item}, from chainage {start} to {end}", es: "{item}, entre {start} y {end} del origen"}
alone: {en: "{place}: {text}", es: "{place}: {text}"}
with_others: {en: "{place} (and {count} more): {text}", es: "{place} (y {count} más): {text}"}
