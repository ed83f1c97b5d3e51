#version 330 core

uniform vec4 layerColour;

out vec4 fragment;

void main()
{
    fragment = vec4(layerColour.rgb, 1.0) * layerColour.a;
}
