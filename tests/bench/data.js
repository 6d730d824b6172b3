import { auctions, bibliography, sentences } from '../../dist/engine/generate/datasets.js';

// The generated documents, with the queries that are timed on them.

export const DATA = {
  'XMark-like': {
    queries: [
      '//item[location]/description//keyword',
      '//open_auction[.//bidder/personref][annotation//parlist]//increase',
      '//person[profile/interest][address/city]/name',
      '//listitem[.//bold]//text[.//emph]/keyword',
      '//closed_auction[annotation/description//keyword]/date',
    ],
  },
  recursive: {
    queries: ['//S[VP/IN]/NP', '//VP[DT]//JJ', '//S/VP/PP[NP/VB]/IN', '//NP[.//PP[IN]]/NN'],
  },
};

export const GENERATORS = { 'XMark-like': auctions, recursive: sentences, 'DBLP-like': bibliography };
