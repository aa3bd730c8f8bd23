import { VERTEX_FLOATS } from './geometry.ts';
import { PRELUDE, type Shader } from './shaders.ts';

export type Uniforms = Record<string, number | readonly number[]>;

/** One shader with its vertices: one draw call. */
export interface Batch {
  upload(vertices: Float32Array): void;
  /** `count` is for a shader that makes its own vertices. */
  draw(uniforms: Uniforms, count?: number): void;
}

function link(gl: WebGL2RenderingContext, sources: Shader): WebGLProgram {
  const program = gl.createProgram();
  const shaders = sources.map((source, stage) => {
    const shader = gl.createShader(stage ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER)!;
    gl.shaderSource(shader, PRELUDE + source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    return shader;
  });
  gl.linkProgram(program);
  if (gl.getProgramParameter(program, gl.LINK_STATUS)) return program;
  throw new Error(shaders.map((shader) => gl.getShaderInfoLog(shader)).join('') + gl.getProgramInfoLog(program));
}

export function createBatch(gl: WebGL2RenderingContext, shader: Shader, mode: GLenum, hasVertices = false): Batch {
  const program = link(gl, shader);
  const array = gl.createVertexArray();
  const buffer = gl.createBuffer();
  const locations = new Map<string, WebGLUniformLocation | null>();

  let vertexCount = 0;

  function upload(floats: Float32Array): void {
    vertexCount = floats.length / VERTEX_FLOATS;
    gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
    gl.bufferData(gl.ARRAY_BUFFER, floats, gl.STATIC_DRAW);
  }

  if (hasVertices) {
    gl.bindVertexArray(array);
    gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
    for (const attribute of [0, 1]) {
      gl.enableVertexAttribArray(attribute);
      gl.vertexAttribPointer(attribute, 4, gl.FLOAT, false, VERTEX_FLOATS * 4, attribute * 16);
    }
  }

  return {
    upload,
    draw(uniforms, count = vertexCount) {
      if (count === 0) return;
      gl.useProgram(program);
      for (const [name, value] of Object.entries(uniforms)) {
        if (!locations.has(name)) locations.set(name, gl.getUniformLocation(program, name));
        const location = locations.get(name);
        if (!location) continue;
        if (typeof value === 'number') gl.uniform1f(location, value);
        else if (value.length === 2) gl.uniform2fv(location, value);
        else if (value.length === 4) gl.uniform4fv(location, value);
        else gl.uniform3fv(location, value);
      }
      gl.bindVertexArray(array);
      gl.drawArrays(mode, 0, count);
    },
  };
}
