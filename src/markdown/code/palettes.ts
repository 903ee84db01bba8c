// The colours are those that each theme publishes: GitHub's Primer, Catppuccin, Tokyo Night (enkia, Folke Lemaitre),
// gruvbox (Pavel Pertsev), Rosé Pine, Solarized (Ethan Schoonover), Apple's Xcode, Modus (Protesilaos Stavrou),
// Monokai (Wimer Hazenberg), Dracula (Zeno Rocha), Nord (Sven Greb) and Atom's One. The names are Chroma's.

export const ROLES = [
  'background',
  'text',
  'comment',
  'keyword',
  'string',
  'constant',
  'function',
  'type',
  'tag',
  'operator',
  'inserted',
  'deleted',
] as const

export type Role = (typeof ROLES)[number]

/** A colour for each of the roles, in their order. */
// prettier-ignore
export const PALETTES: ReadonlyMap<string, string> = new Map([
  //                        back   text   comm.  keyw.  string const. func.  type   tag    oper.  ins.   del.
  ['github',               'f6f8fa 1f2328 59636e c21c2a 0a3069 0550ae 6639ba 953800 116329 0550ae 116329 82071e'],
  ['github-dark',          '151b23 e6edf3 9ea7b3 ff7b72 a5d6ff 79c0ff d2a8ff ffa657 7ee787 79c0ff 7ee787 ffa198'],
  ['catppuccin-latte',     'eff1f5 4c4f69 7c7f93 8839ef 40a02b fe640b 1e66f5 df8e1d 1e66f5 179299 40a02b d20f39'],
  ['catppuccin-frappe',    '303446 c6d0f5 949cbb ca9ee6 a6d189 ef9f76 8caaee e5c890 8caaee 99d1db a6d189 e78284'],
  ['catppuccin-macchiato', '24273a cad3f5 939ab7 c6a0f6 a6da95 f5a97f 8aadf4 eed49f 8aadf4 91d7e3 a6da95 ed8796'],
  ['catppuccin-mocha',     '1e1e2e cdd6f4 9399b2 cba6f7 a6e3a1 fab387 89b4fa f9e2af 89b4fa 89dceb a6e3a1 f38ba8'],
  ['tokyonight-day',       'e1e2e7 3760bf 6172b0 9854f1 587539 b15c00 2e7de9 007197 118c74 006a83 587539 c64343'],
  ['tokyonight-night',     '1a1b26 c0caf5 737aa2 bb9af7 9ece6a ff9e64 7aa2f7 2ac3de f7768e 89ddff 9ece6a f7768e'],
  ['tokyonight-storm',     '24283b c0caf5 737aa2 bb9af7 9ece6a ff9e64 7aa2f7 2ac3de f7768e 89ddff 9ece6a f7768e'],
  ['tokyonight-moon',      '222436 c8d3f5 828bb8 c099ff c3e88d ff966c 82aaff 65bcff ff757f 89ddff c3e88d ff757f'],
  ['gruvbox',              '282828 ebdbb2 928374 fb4934 b8bb26 d3869b 8ec07c fabd2f 83a598 fe8019 b8bb26 fb4934'],
  ['gruvbox-light',        'fbf1c7 3c3836 7c6f64 9d0006 79740e 8f3f71 427b58 b57614 076678 af3a03 79740e 9d0006'],
  ['rose-pine',            '191724 e0def4 908caa 31748f f6c177 c4a7e7 ebbcba 9ccfd8 9ccfd8 908caa 9ccfd8 eb6f92'],
  ['rose-pine-dawn',       'faf4ed 575279 797593 286983 ea9d34 907aa9 d7827e 56949f 56949f 797593 56949f b4637a'],
  ['rose-pine-moon',       '232136 e0def4 908caa 3e8fb0 f6c177 c4a7e7 ea9a97 9ccfd8 9ccfd8 908caa 9ccfd8 eb6f92'],
  ['solarized-light',      'fdf6e3 586e75 839496 859900 2aa198 d33682 268bd2 b58900 268bd2 657b83 859900 dc322f'],
  ['solarized-dark',       '002b36 93a1a1 657b83 859900 2aa198 d33682 268bd2 b58900 268bd2 839496 859900 dc322f'],
  ['xcode',                'ffffff 000000 177500 a90d91 c41a16 1c01ce 326d74 3f6e75 a90d91 000000 177500 c41a16'],
  ['xcode-dark',           '1f1f24 ffffff 7f8c98 fc5fa3 fc6a5d d0bf69 41a1c0 5dd8ff fc5fa3 ffffff 67b7a4 fc6a5d'],
  ['modus-operandi',       'ffffff 000000 595959 531ab6 3548cf 0000b0 721045 005f5f 005e8b 000000 006800 a60000'],
  ['modus-vivendi',        '000000 ffffff 989898 b6a0ff 79a8ff 00bcff feacd0 6ae4b9 00d3d0 ffffff 44bc44 ff5f59'],
  ['monokai',              '272822 f8f8f2 908b76 66d9ef e6db74 ae81ff a6e22e a6e22e f92672 f92672 a6e22e f92672'],
  ['monokailight',         'fafafa 272822 75715e 00a8c8 d88200 ae81ff 75af00 75af00 f92672 f92672 75af00 f92672'],
  ['dracula',              '282a36 f8f8f2 6272a4 ff79c6 f1fa8c bd93f9 50fa7b 8be9fd 8be9fd ff79c6 50fa7b ff5555'],
  ['nord',                 '2e3440 d8dee9 7b88a1 81a1c1 a3be8c b48ead 88c0d0 8fbcbb 81a1c1 81a1c1 a3be8c bf616a'],
  ['onedark',              '282c34 abb2bf 7f848e c678dd 98c379 d19a66 61afef e5c07b e06c75 56b6c2 98c379 e06c75'],
])
