/** Matches any of the comma-separated phrases: `words` as whole words, `unspaced` anywhere. */
function cue(words: string, unspaced: string, anchor = ''): RegExp {
  const either = (phrases: string) => phrases.split(/,\s*/).join('|');
  // Unicode's letter class would make these patterns several times slower.
  const letter = 'a-zà-ÿа-яء-ي';
  return new RegExp(`${anchor}(?:(?:^|[^${letter}])(?:${either(words)})(?![${letter}])|${either(unspaced)})`);
}

const BACK_REFERENCE = cue(
  `he, she, they, his, her, their, its, it, this(?! (?:paper|study|article|report|chapter)), that, these, those,
  such, but, and, or, so, yet, however, also, then, thus, therefore, instead, moreover, furthermore, yes, yeah, well,
  i, you, your,
  for example, for instance, er, diese[rs]?, dies, dabei, daher, aber, doch, elle, cela, mais, pero, esto`,
  '他, 她, 这, 這, 但, 然而, 因此, その, これ, しかし',
  '^',
);

const ATTRIBUTION = cue(
  `said(?<!(?:not|(?:like|as) (?:i|you|he|she|we)) said), says, according to, announced, reported, claim(?:s|ed), found that, shows? that, showed, concluded,
  estimated?s?, argue[sd]?, warned, sagte, laut, zufolge, erklärte, selon, a déclaré, según, dijo, afirmó, заявила?,
  قال, أعلن, وفقا`,
  '表示, 认为, 認為, 指出, 宣布, によると, と述べ, と発表, กล่าวว่า, ระบุว่า',
);

/** `One` and `一` are left out: they are more often an article or part of a word than a count. */
const SPELLED_NUMBER = cue(
  `(?:two|three|four|five|six|seven|eight|nine|ten) (?:years|months|weeks|days|hours|times|people), eleven, twelve,
  (?:thir|four|fif|six|seven|eigh|nine)teen, (?:twen|thir|for|fif|six|seven|eigh|nine)ty, hundred, thousand,
  [mb]illion, per ?cent, doubled, halved, hundert, tausend, millionen, prozent, millones, por ciento, pour cent,
  آلاف, ألف, مليون`,
  '[二三四五六七八九十百千万萬億亿两兩][年月日人名回円元歳岁歲倍割個个件台次つ], 百分之',
);

const DOUBT = cue(
  `alleged(?:ly)?, reportedly, unconfirmed, unverified, unclear, uncertain, disputed?s?, rumou?red, preliminary,
  inconclusive, denie[sd], cautioned, too early to, remains? to be seen, (?:is|are|was|remains?) (?:still )?unknown,
  not (?:yet )?(?:be |been )?(?:independently )?(?:known|clear|confirmed|verified|peer.reviewed), small sample,
  (?:further|more) (?:research|study) is, (?:study|data) (?:is|was|are) limited, (?:thought|believed) to,
  angeblich, vermutlich, umstritten, unklar, mutmaßlich, möglicherweise, incertaine?, contestée?, présumée?,
  supuestamente, presuntamente, no está claro, якобы, предположительно, يُ?زعم, يُقال, غير مؤكد`,
  '据称, 據稱, 据说, 據說, 据传, 尚不清楚, 未经证实, 有争议, とみられる, 未確認, ยังไม่ชัดเจน, ยังไม่ยืนยัน',
);

/** Whether a sentence opens with a word that points back at the one before, so that it reads badly alone. */
export function leansOnContext(sentence: string): boolean {
  return BACK_REFERENCE.test(sentence.slice(0, 24).toLowerCase());
}

/** The digit of a name such as `B2` is no figure. */
export function hasFigure(sentence: string): boolean {
  return /\p{Nd}(?<![A-Za-z\d]\p{Nd})/u.test(sentence) || SPELLED_NUMBER.test(sentence.toLowerCase());
}

export function isAttributed(sentence: string): boolean {
  return ATTRIBUTION.test(sentence.toLowerCase());
}

/** Whether the article itself marks a statement as unsure or disputed. */
export function isDoubted(sentence: string): boolean {
  return DOUBT.test(sentence.toLowerCase());
}
