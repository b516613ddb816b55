// Cuts a user's text to one line.
import { html, type TemplateResult } from 'lit';
import { clipDirection, directionOf } from '../support/text.js';

/** A user's text on one line, in its own direction. Where there is no room, an address keeps its end. */
export const clipped = (text: string): TemplateResult =>
  html`<span class="clipped" dir=${clipDirection(text)}><bdi dir=${directionOf(text)}>${text}</bdi></span>`;
