// The lean program for edges: a solid, straight line between two round nodes, and its plain arrowhead.
import { ARROW_SPREAD } from '../../geometry/arrows.js';
import { float, type Program } from '../program.js';
import { EDGES, ELEMENTS } from './shared-shader.js';

/** An edge is one quad, or two: the second is the arrowhead, drawn as a line that tapers. */
export const LINES: Program = {
  name: 'lines',
  vertex: `
    ${ELEMENTS}
    ${EDGES}
    out vec2 vAcross; // device pixels from the axis, and from the axis to where coverage ends
    out vec4 vColor;
    void main() {
      gl_Position = UNSEEN;
      bool hasHead = uRun.w == 8;
      Element edge;
      Ends ends;
      if (!readElement(gl_VertexID >> (hasHead ? 3 : 2), edge)) return;
      if (!readEnds(edge, ends)) return;
      float span = distance(ends.a, ends.b);
      float start = ends.radii.x;
      float tip = span - ends.radii.y;
      if (tip <= start) return;

      vec2 direction = (ends.b - ends.a) / span;
      float width = widthOf(edge);
      float head = hasHead ? min(arrowLength(width), 0.6 * (tip - start)) : 0.0;
      bool isFar = (gl_VertexID & 2) != 0;
      // A line thinner than a pixel is a fainter line one pixel wide.
      float strength = min(width * uView.y, 1.0);
      float reach = 0.5 * max(width * uView.y, 1.0) + 0.5;
      vec2 part = partInTile(ends.a, direction, vec2(start, tip - head), width);
      if (hasHead && (gl_VertexID & 4) != 0) {
        strength = 1.0;
        reach = isFar ? 0.5 : ${float(ARROW_SPREAD)} * head * uView.y + 0.5;
        part = vec2(tip - head, tip);
      }
      float along = isFar ? part.y : part.x;
      float across = (gl_VertexID & 1) == 0 ? -reach : reach;
      vAcross = vec2(across, reach);
      vColor = strength * inkOf(edge, ends, (along - start) / (tip - start));
      gl_Position = toClip(ends.a + along * direction + across / uView.y * vec2(-direction.y, direction.x));
    }`,
  fragment: `
    in vec2 vAcross;
    in vec4 vColor;
    out vec4 color;
    void main() {
      color = vColor * clamp(vAcross.y - abs(vAcross.x), 0.0, 1.0);
    }`,
};
