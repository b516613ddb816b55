// A server component: its data reaches the element only through hydration.
import { GraphViewer } from 'graph-viewer/react';
import sample from '../public/sample.json';

export const dynamic = 'force-dynamic';

export default function Page() {
  return <GraphViewer data={sample} algorithms="pagerank" className="wide" />;
}
