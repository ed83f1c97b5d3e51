#version 330 core
// Draws a ring straight from `points`, as a fan.

uniform samplerBuffer points;
uniform vec2 centre;
uniform float pixelsPerUnit;
uniform vec2 halfViewport;

void main()
{
    gl_Position = vec4((texelFetch(points, gl_VertexID).xy - centre) * pixelsPerUnit / halfViewport, 0.0, 1.0);
}
