// The programs that cover a part of the tile with one quad.
import { glsl, type Program } from '../program.js';

const QUAD = glsl`
  uniform vec4 uClip;
  uniform vec4 uBox; // left, top, right and bottom, in CSS pixels from the middle of the tile
  uniform vec4 uSumsPlace; // from those to a place in the sums: scale and shift
  out vec2 vPlace;
  void main() {
    vec2 corner = vec2((gl_VertexID & 1) == 0 ? uBox.x : uBox.z, (gl_VertexID & 2) == 0 ? uBox.y : uBox.w);
    vPlace = corner * uSumsPlace.xy + uSumsPlace.zw;
    gl_Position = vec4(corner * uClip.xy + uClip.zw, 0.0, 1.0);
  }`;

/** Turns the sums of the edges' colours and of their number into ink. world/tone.ts says how, and why. */
export const TONE_MAP: Program = {
  name: 'the tone map',
  vertex: QUAD,
  fragment: `
    uniform sampler2D uSums;
    uniform vec4 uTone; // the opacity of a lone edge and of the densest, the logarithm of that density, and the shading
    uniform vec4 uCore; // the colour that the densest parts lean to, and the gain in saturation
    in vec2 vPlace;
    out vec4 color;
    void main() {
      vec4 sums = texelFetch(uSums, ivec2(vPlace), 0);
      color = vec4(0.0);
      if (sums.a <= 0.0) return;
      float height = log2(max(sums.a, 1.0)) / uTone.z;
      // An S that is three quarters of the way up at the densest that was measured, and never quite flat beyond.
      float rise = 1.5 * height * height / (1.0 + height * height);
      // Less than one edge is lifted, so that a long one that counts for little still shows where it is alone.
      float part = min(sums.a, 1.0);
      float opacity = uTone.x * 2.0 * part / (1.0 + part) + (uTone.y - uTone.x) * rise;
      vec3 hue = sums.rgb / sums.a;
      // A mean of many hues is muddy, so it gets back some saturation. A pale one is deepened to show on white.
      float light = dot(hue, vec3(0.3, 0.59, 0.11));
      hue = mix(vec3(light), hue, 1.0 + uCore.a * rise) * (uCore.r > 0.5 ? 1.0 : min(1.0, 0.68 / light));
      hue = mix(clamp(hue, 0.0, 1.0), uCore.rgb, min(uTone.w * rise * height, 0.7));
      color = min(opacity, 1.0) * vec4(hue, 1.0);
    }`,
};

/** Drawn to erase, it fades all that is under it as a whole. */
export const VEIL: Program = {
  name: 'the veil',
  vertex: QUAD,
  fragment: `
    uniform vec4 uCore;
    out vec4 color;
    void main() { color = uCore; }`,
};
