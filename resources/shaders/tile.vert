#version 330 core
// One picture of a basemap. Each rectangle is left, top, right and bottom, in shares of the pane or of the picture.

uniform vec4 target;
uniform vec4 part;

out vec2 inPicture;

void main()
{
    bvec2 far = bvec2((gl_VertexID & 1) != 0, (gl_VertexID & 2) != 0);
    inPicture = mix(part.xy, part.zw, far);
    gl_Position = vec4((mix(target.xy, target.zw, far) - 0.5) * vec2(2.0, -2.0), 0.0, 1.0);
}
