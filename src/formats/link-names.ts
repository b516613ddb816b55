// The names of attributes in which a node names other nodes.
import { NO_VALUE } from './values.js';

/** A name in lower case, without spaces or punctuation. */
export const keyOf = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** `parent` alone is left out: it names a group. */
const PARENT =
  /^(parent.+|.+parent(id|key|code)?|p?pid|(line|direct|reporting)?(manager|mgr|supervisor|boss|superior).*|report(s|ing)?to.*|(upper|super)(id|code|class|category)|broader|(belongs|part|child|subclass)(to|of))$/;
const LINKS =
  /^(out(going)?)?(link|edge|arc|connection|neighbou?r|adjacenc(y|ie)|target|successor|child(ren)?|friend|follow|relation|transition|dependenc(y|ie)|dep|import|require|cite|call|output)s?(ids?|list)?$|^(adj(acent)?|dependson|(links?|connect(s|ed)|points)to|following|references|related(to)?|knows|next|out|to)(ids?)?$/;
const BACK_LINKS = /^(predecessor|prerequisite|prereq|input|source|follower|father|mother)s?(ids?)?$/;

export const isParentName = (name: string): boolean => PARENT.test(keyOf(name));

/** Whether the links in such an attribute lead to its node rather than from it. */
export const isBackLinkName = (name: string): boolean => isParentName(name) || BACK_LINKS.test(keyOf(name));

export const isLinkName = (name: string): boolean => LINKS.test(keyOf(name)) || isBackLinkName(name);

/** What tables put for the parent of a root. It counts so only where no row has that id. */
export const namesNoParent = (text: string): boolean => /^(|0|-1|\\N)$/.test(text) || NO_VALUE.test(text);
