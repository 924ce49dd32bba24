/** Prerendered, so Next.js would let a shared cache keep it. */
export default function About() {
  return <h1>About</h1>
}
