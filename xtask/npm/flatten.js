
// Appended to the glue by xtask; src/web/package.rs calls it. Numbers cross into wasm many times
// faster than JSON text does. It gives nothing unless the instance is as plain as can be.
function flattenInstance(instance) {
    const { points, segments } = instance;
    if (!Array.isArray(points) || !Array.isArray(segments)) return undefined;
    for (const key in instance) {
        const isText = (key === 'title' || key === 'notes') && typeof instance[key] === 'string';
        const isVersion = key === 'version' && instance.version === 1;
        if (key !== 'points' && key !== 'segments' && !isText && !isVersion) return undefined;
    }
    const flat = new Float64Array(1 + 3 * points.length + 5 * segments.length);
    let at = 0;
    flat[at++] = points.length;
    for (const point of points) {
        for (const key in point) if (key !== 'x' && key !== 'y' && key !== 'weight') return undefined;
        const { x, y, weight = 1 } = point;
        if (typeof x !== 'number' || typeof y !== 'number' || typeof weight !== 'number') return undefined;
        flat[at++] = x;
        flat[at++] = y;
        flat[at++] = weight;
    }
    for (const segment of segments) {
        for (const key in segment) if (key !== 'from' && key !== 'to' && key !== 'line') return undefined;
        const { from, to, line = false } = segment;
        if (!isPair(from) || !isPair(to) || typeof line !== 'boolean') return undefined;
        flat[at++] = from[0];
        flat[at++] = from[1];
        flat[at++] = to[0];
        flat[at++] = to[1];
        flat[at++] = line ? 1 : 0;
    }
    return flat;
}

function isPair(end) {
    return Array.isArray(end) && end.length === 2 && typeof end[0] === 'number' && typeof end[1] === 'number';
}
