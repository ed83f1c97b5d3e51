#version 330 core
// Turns one segment into a quad that covers its capsule. Lengths are device pixels.

layout(location = 0) in ivec2 ends;   // places in `points`
layout(location = 1) in vec4 colour;
layout(location = 2) in vec2 size;    // width, and offset to the right; or for a dot, stretch

uniform samplerBuffer points;
uniform vec2 centre;
uniform float pixelsPerUnit;
uniform vec2 halfViewport;
uniform float zoom;
uniform float stretching;   // 1 if dots are drawn out, and 0 if they are round
uniform float extraWidth;
uniform vec4 layerColour;   // used in place of `colour` as far as its alpha says

out vec2 local;             // along and across the segment
flat out vec2 capsule;      // length and radius
flat out vec4 paint;

void main()
{
    vec2 from = (texelFetch(points, ends.x).xy - centre) * pixelsPerUnit;
    vec2 to = (texelFetch(points, ends.y).xy - centre) * pixelsPerUnit;
    float offset = size.y * zoom;
    if (ends.x == ends.y) {
        from.x -= offset * stretching;
        to.x += offset * stretching;
        offset = 0.0;
    }
    float span = distance(from, to);
    vec2 along = span > 1e-4 ? (to - from) / span : vec2(1.0, 0.0);
    vec2 right = vec2(along.y, -along.x);

    // A line thinner than a pixel is drawn one pixel wide, and fainter.
    float width = size.x * zoom + extraWidth;
    float radius = max(width, 1.0) * 0.5;
    float reach = radius + 0.5;
    local = vec2((gl_VertexID & 1) == 0 ? -reach : span + reach, (gl_VertexID & 2) == 0 ? -reach : reach);
    capsule = vec2(span, radius);
    paint = vec4(mix(colour.rgb, layerColour.rgb, layerColour.a), clamp(width, 0.0, 1.0));
    gl_Position = vec4((from + along * local.x + right * (local.y + offset)) / halfViewport, 0.0, 1.0);
}
