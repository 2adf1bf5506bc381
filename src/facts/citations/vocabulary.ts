const setOf = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** Extensions that make a word a file name even with no folder before it. */
export const FILE_ENDINGS = setOf(`
  js jsx mjs cjs ts tsx mts cts vue svelte astro py pyi ipynb rb erb go rs java kt kts scala swift cs cpp cc hpp php
  ex exs dart lua sh bash zsh ps1 bat sql prisma graphql gql proto tf tfvars hcl
  html htm css scss sass less md mdx markdown rst txt adoc tex json jsonc jsonl yaml yml toml ini cfg conf xml csv tsv lock gradle
  png jpg jpeg gif webp avif svg ico pdf fig psd sketch mp4 webm mov mp3 wav woff woff2 ttf otf
  doc docx xls xlsx ppt pptx zip gz tgz har patch snap sqlite
`);

export const NAMES_WITHOUT_ENDING = setOf('Dockerfile Containerfile Makefile Gemfile Rakefile Procfile Jenkinsfile');

/** Products and packages that are written like a JavaScript file. */
export const NAMED_LIKE_FILES = setOf(`
  node next nuxt vue react express nest angular ember backbone alpine solid three d3 chart p5 pixi anime moment day
  highlight video hls pdf fuse swiper auth nextauth passport knex discord leaflet plotly paper fabric matter babylon
  tensorflow transformers reveal mermaid marked sortable popper stripe decimal big bignumber ethers web3 socket electron
`);

/** What comes before the dot in code such as `response.json`. */
export const CODE_OBJECTS = setOf(
  'res resp response req request this self express app ctx db router window document process console z r e el',
);

export const MEDIA_TYPES = setOf('application audio font image message model multipart text video');

export const DOMAIN_ENDINGS = setOf(
  'com org net io dev ai co app ru edu gov me info biz uk de fr cloud xyz local internal test example',
);

/** How an absolute file path begins, as opposed to a route. */
export const SYSTEM_FOLDERS = setOf('home Users root tmp var private mnt opt srv work workspace workspaces');

export const BRANCH_PREFIXES = setOf('origin upstream refs feature feat fix bugfix hotfix release chore');
