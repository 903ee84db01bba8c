import { describe, expect, it } from 'vitest'
import { page, site } from './site.js'

const finds = (query, text, language = 'en') =>
  site([page('other/', { text: 'Something else.' }), page('it/', { text })], language).urls(query)

describe.each([
  ['prefixes', 'en', ['instal → Installation', 'in → Installation', 'conf file → configuration file']],
  ['plurals', 'en', ['caches → cache', 'policy → policies', 'policies → policy', 'indices → index', 'ids → id']],
  ['closed compounds', 'en', ['lock file → the lockfile']],
  ['verbs', 'en', ['running → run', 'cached → caching', 'installation → install']],
  [
    'accents',
    'en',
    ['cafe → café', 'café → cafe', 'resume → re\u0301sume\u0301', 'lodz → Łódź', 'istanbul → İstanbul'],
  ],
  [
    'typos',
    'en',
    ['dockr → Docker', 'odcker → Docker', 'ocker → Docker', 'xocker → Docker', 'confgiur → configuration'],
  ],
  ['constants', 'en', ['UV_CACHE_DIR → $UV_CACHE_DIR', 'cache dir → UV_CACHE_DIR', 'uv_cache_d → UV_CACHE_DIR']],
  ['flags', 'en', ['--no-sync → run --no-sync', 'sync → --no-sync', '--no-s → --no-sync', '-v → run -v']],
  [
    'camel case',
    'en',
    ['getusername → getUserName()', 'UserName → getUserName', 'GitHub → github', 'http → HTTPServer'],
  ],
  ['other names', 'en', ['a.b.c → x a.b.c', 'C++ → in C++.', '3.12 → Python 3.12', 'constructor → the constructor']],
  [
    'Chinese',
    'zh',
    ['安装 → 如何安装插件', '件 → 如何安装插件', '安装插件 → 插件的安装', 'npm → 使用npm安装', '𠮷 → 𠮷野家'],
  ],
  [
    'Japanese',
    'ja',
    ['設定 → 環境設定を開く', 'サーバー → ｻｰﾊﾞｰの起動', 'ＡＰＩ → APIの使い方', '検索する → 全文検索の設定'],
  ],
  [
    'Korean',
    'ko',
    [
      '설치 → 설치를 합니다',
      '설치를 → 설치는 쉽다',
      '책을 → 책이 있다',
      'API를 → API는',
      `설치 → ${'설치'.normalize('NFD')}`,
    ],
  ],
  ['Thai', 'th', ['ติดตั้ง → วิธีการติดตั้งโปรแกรม']],
  ['Russian', 'ru', ['установка → Перед установкой', 'еще → ещё', 'файлы → файлов', 'устнаовка → Установка']],
  ['Greek', 'el', ['ΟΔΗΓΟΣ → οδηγός', 'οδηγοι → οδηγός']],
  ['Arabic', 'ar', ['كتاب → الكِتَاب', 'الاعدادات → إعدادات']],
  ['Hindi', 'hi', ['स्थापना → इसकी स्थापना करें', 'किताबें → किताब']],
  ['German', 'de-CH', ['strasse → Straße', 'Uebersicht → Übersicht', 'Häuser → Haus', 'Datei → Konfigurationsdatei']],
  ['French', 'fr', ['journaux → journal', "option → l'option"]],
  ['filler words', 'en', ["why doesn't my otter swim so well → Otters swim well", 'how to → how to', 'is-a → is-a']],
  ['filler words in German', 'de', ['wie kann ich Otter füttern → Otter füttern']],
  ['unknown words', 'en', ['otters xylophone → otters', 'riverbank → a river', 'proof → waterproof']],
  ['questions', 'en', ['how do I sign → Signing', 'rotate old signing keys → You can rotate signing keys']],
])('%s', (_, language, examples) => {
  it.each(examples)('%s', async (example) => {
    const [query, text] = example.split(' → ')
    expect(await finds(query, text, language)).toEqual(['it/'])
  })
})

describe('what is no match', () => {
  it.each([
    'dakkar → Docker',
    'error404 → error403',
    'cat → car',
    'using → us',
    '安装 → 安全服装',
    'कल → कुल',
    'C++ → C#',
  ])('%s', async (example) => expect(await finds(...example.split(' → '))).toEqual([]))

  it('does not correct a word that the site has', async () => {
    expect(await site([page('a/', { text: 'form' }), page('b/', { text: 'from' })]).urls('form')).toEqual(['a/'])
  })

  it('does when the words are on no page together', async () => {
    const { urls } = site([page('a/', { text: 'form' }), page('b/', { text: 'import from' })])
    expect(await urls('import form')).toEqual(['b/'])
  })

  it('keeps results at the first letter of another word', async () => {
    expect(await finds('docker q', 'Docker')).toEqual(['it/'])
  })
})
