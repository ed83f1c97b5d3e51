#version 330 core

uniform vec4 layerColour;

out vec4 fragment;

void main()
{
    fragment = layerColour;
}
