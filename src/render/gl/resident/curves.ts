// The program for every resident edge that is not a plain line: curves, fans, dashes and dots.
import { DOT, LEAST_PATTERN_SCALE } from '../../paint/patterns.js';
import { float, type Program } from '../program.js';
import { DASHES, KIND_MASK, RICH_LINE } from './encoding.js';
import { pathShader } from './path-shader.js';

/** An edge is a strip of two vertices for each point. Its first and last are doubled, which parts it from the next. */
export const verticesOfCurve = (segments: number): number => 2 * segments + 4;

const program = (isBundled: boolean): Program => ({
  name: 'curves',
  vertex: `
    ${pathShader(isBundled)}
    out vec2 vPlace; // device pixels across the axis and along it
    out vec4 vColor;
    flat out vec4 vDashes; // the middle and half the length of each of two dashes
    flat out vec3 vStroke; // half the width, the period, and the radius of a dot
    void main() {
      gl_Position = UNSEEN;
      int number = gl_VertexID / uRun.w;
      int corner = clamp(gl_VertexID - number * uRun.w - 1, 0, uRun.w - 3);
      Path path;
      if (!readPath(number, path)) return;

      vec4 head = lookTexel(path.edge, 2);
      vec4 tail = lookTexel(path.edge, 4);
      vec2 insets = arrowLengths(path, head, tail) * vec2(head.w, tail.w);
      float start = stepAlong(path.curve, path.part.x, insets.y);
      vec2 drawn = vec2(start, max(start, stepAlong(path.curve, path.part.y, -insets.x)));
      if ((uRun.z & ${KIND_MASK}) == ${RICH_LINE}) {
        float span = length(path.curve.chord);
        drawn = partInTile(path.ends.a, path.curve.chord / span, drawn * span, 2.0 * path.width) / span;
      }
      float t = mix(drawn.x, drawn.y, float(corner >> 1) / float((uRun.w >> 1) - 2));
      vec4 here = trace(path.curve, t);
      vec2 direction = normalize(here.zw + 1e-5 * path.curve.chord);

      float pixels = path.width * uView.y;
      float strength = min(pixels, 1.0);
      float along = 0.0;
      // A solid line is a dash longer than its period.
      vDashes = vec4(0.0, 1e3, 0.0, -1.0);
      vStroke = vec3(0.5 * max(pixels, 1.0), 1.0, 0.0);
      int dashes = int(lookTexel(path.edge, 0).w);
      if (dashes != ${DASHES.none}) {
        float pen = uDrawing.y > 0.0 ? max(uView.w, ${float(LEAST_PATTERN_SCALE)}) : 1.0;
        float unit = uView.y * (dashes == ${DASHES.pixels} ? pen : max(1.5 * pen, path.width));
        vec4 lengths = unit * lookTexel(path.edge, 1);
        along = uView.y * lengthAlong(path.curve, start, t);
        vDashes = vec4(0.5 * lengths.x, 0.5 * lengths.x, lengths.x + lengths.y + 0.5 * lengths.z, 0.5 * lengths.z);
        vDashes.yw -= vec2(equal(lengths.xz, vec2(0.0)));
        vStroke.y = dot(lengths, vec4(1.0));
        if (dashes == ${DASHES.dots}) {
          vStroke = unit * vec3(${float(DOT.radius)}, ${float(DOT.spacing)}, ${float(DOT.radius)});
          strength = float(pixels > 0.0);
        }
        along -= mod(uView.y * pen * uDrawing.z * lookTexel(path.edge, 6).x, vStroke.y);
      }
      float across = (vStroke.x + 0.5) * float(2 * (corner & 1) - 1);
      vPlace = vec2(across, along);
      vColor = strength * inkOf(path.edge, path.ends, (t - path.part.x) / (path.part.y - path.part.x));
      gl_Position = toClip(path.ends.a + here.xy + across / uView.y * vec2(-direction.y, direction.x));
    }`,
  fragment: `
    in vec2 vPlace;
    in vec4 vColor;
    flat in vec4 vDashes;
    flat in vec3 vStroke;
    out vec4 color;
    void main() {
      vec2 turns = (vPlace.y - (vStroke.z > 0.0 ? vec2(0.0) : vDashes.xz)) / vStroke.y;
      vec2 apart = abs(turns - floor(turns + 0.5)) * vStroke.y;
      vec2 inDash = clamp(vDashes.yw - apart + 0.5, 0.0, 1.0);
      float inLine = clamp(vStroke.x - abs(vPlace.x) + 0.5, 0.0, 1.0) * min(inDash.x + inDash.y, 1.0);
      color = vColor * (vStroke.z > 0.0 ? clamp(vStroke.z - length(vec2(vPlace.x, apart.x)) + 0.5, 0.0, 1.0) : inLine);
    }`,
});

export const CURVES = program(false);
export const BUNDLED_CURVES = program(true);
