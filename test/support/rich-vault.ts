const tex = String.raw;
const fenced = (source) => `\`\`\`mermaid\n${source}\n\`\`\``;

/** Valid diagrams, by Mermaid's name for their type. */
export const DIAGRAMS = {
  flowchart:
    'graph LR\n%% secret remark\nA["Tide <b>in</b>"] -->|waits| B{Deep?}\nsubgraph Harbour\nB --> C([Sail])\nend\nclass A,C internal-link',
  sequence:
    'sequenceDiagram\nbox Quay\nparticipant Ann\nend\nAnn->>+Bo: Cast off\nNote over Bo: Looks up\nBo-->>-Ann: Aye',
  class: 'classDiagram\nBoat <|-- Yawl\nBoat : +int masts',
  state: 'stateDiagram-v2\n[*] --> Moored\nMoored --> Afloat : tide',
  er: 'erDiagram\nBOAT ||--o{ SAIL : carries\nBOAT {\nstring name\nint masts\n}',
  gantt:
    'gantt\ndateFormat YYYY-MM-DD\nsection Hull\nScrape :done, a, 2021-03-01, 3d\nPaint :crit, after a, 4d\nsection Rig\nStep :active, 2021-03-04, 2d',
  pie: 'pie title Catch\n"Cod" : 5\n"Ling" : 3\n"Dab" : 2',
  mindmap: 'mindmap\n  root((Sea))\n    Tides\n      Neap\n    Winds',
  timeline: 'timeline\n2020 : Keel\n2021 : Launch',
  gitGraph: 'gitGraph\ncommit\nbranch refit\ncommit\ncheckout main\nmerge refit',
  journey: 'journey\nsection Dawn\nRow out: 4: Ann',
  xychart: 'xychart-beta\nx-axis [a, b, c]\nbar [1, 3, 2]\nline [2, 1, 3]',
};

/** A vault with the syntax that needs a browser to judge. Whatever says "secret" must stay out of the site. */
export const RICH_VAULT = {
  'Maths.md': [
    tex`Let $\newcommand{\R}{\mathbb{R}} x \in \R$, so that $e^{2i\pi} = 1$ and $\ce{2H2 + O2 -> 2H2O}$.`,
    '$$\n\\begin{vmatrix}a & b\\\\ c & d\\end{vmatrix} = ad - bc \\in \\R % secret remark\n$$',
    tex`$$${Array.from({ length: 14 }, (_, power) => `a_{${power}} x^{${power}}`).join(' + ')} \tag{1}$$`,
    tex`This one is wrong: $\oops{<b>}$.`,
  ].join('\n\n'),
  'Diagram.md': fenced(DIAGRAMS.flowchart),
  'Diagram types.md': Object.values(DIAGRAMS).map(fenced).join('\n\n'),
  'Distant diagram.md': `${'A line.\n\n'.repeat(150)}${fenced(DIAGRAMS.pie)}`,
  'Bad diagrams.md': [
    fenced('graph TD\nA --> ('),
    fenced(
      [
        '%%{init: {"securityLevel": "loose", "secure": []}}%%',
        'graph TD',
        'A["<img src=x onerror=window.scriptRan=1>"] --> B',
        'click B "javascript:window.scriptRan=1"',
      ].join('\n'),
    ),
  ].join('\n\n'),
  'Sail.md': 'Canvas.',
  'Plain.md': 'Nothing but words.',
};
