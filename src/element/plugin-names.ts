// Tells which attribute a plug-in that has just been registered could mend.
import type { Attributes } from './attributes.js';

/** The names under which `AttributeWork` runs them. `data` stands for every way to declare data. */
export type PluginAttribute = 'data' | 'layout' | 'algorithms' | 'style-template';

/** Whether a word is in the attribute, be that text, JSON or the list itself. */
function mentions(list: Attributes['algorithms'], word: string): boolean {
  if (typeof list === 'string') return list.includes(word);
  return (
    Array.isArray(list) && list.some((entry) => String(typeof entry === 'string' ? entry : entry?.type).includes(word))
  );
}

/** `kind` and `name` are as `onRegistration` gives them. */
export function attributeNaming(attributes: Attributes, kind: string, name: string): PluginAttribute | undefined {
  const { dataSource, format, layout, algorithms, styleTemplate } = attributes;
  if (kind === 'data source' && (name === dataSource || name === format)) return 'data';
  // Without `format`, the new one may know the file by its extension or its content.
  if (kind === 'format' && (!format || name === format)) return 'data';
  if (kind === 'layout' && name === layout) return 'layout';
  // The attribute may leave out the namespace.
  if (kind === 'algorithm' && mentions(algorithms, name.slice(name.indexOf(':') + 1))) return 'algorithms';
  if (kind === 'shape') return 'style-template';
  if (kind === 'style template' && typeof styleTemplate === 'string' && styleTemplate.trim() === name) {
    return 'style-template';
  }
  return undefined;
}
