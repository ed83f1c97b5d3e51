#version 330 core

uniform sampler2D picture; // premultiplied
uniform float opacity;
uniform int greys;         // 0 for colour, 1 for greys, and -1 for greys turned round

in vec2 inPicture;
out vec4 fragment;

void main()
{
    vec4 colour = texture(picture, inPicture);
    float grey = dot(colour.rgb, vec3(11.0, 16.0, 5.0) / 32.0);
    fragment = vec4(greys == 0 ? colour.rgb : vec3(greys > 0 ? grey : colour.a - grey), colour.a) * opacity;
}
